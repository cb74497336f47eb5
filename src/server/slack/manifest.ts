import type { webApi } from '@slack/bolt';

export const EVENTS_PATH = '/slack/events';

/** With no origin, for Socket Mode. It asks for no scope that would show it a channel's other messages. */
export function appManifest(origin: string | undefined): webApi.AppsManifestCreateArguments['manifest'] {
  const address = origin ? { request_url: origin + EVENTS_PATH } : {};
  return {
    display_information: {
      name: 'goodstanding',
      description: 'What each company must file, when, for how much and under which law.',
    },
    features: {
      app_home: { home_tab_enabled: false, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: 'goodstanding', always_online: false },
    },
    oauth_config: { scopes: { bot: ['app_mentions:read', 'chat:write', 'im:history', 'im:write', 'reactions:write'] } },
    settings: {
      event_subscriptions: { ...address, bot_events: ['app_mention', 'message.im'] },
      interactivity: { is_enabled: true, ...address },
      org_deploy_enabled: false,
      socket_mode_enabled: !origin,
      token_rotation_enabled: false,
    },
  };
}
