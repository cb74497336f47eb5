// RFC 9728: how a client that is refused learns where to get a token.
import type { OidcSettings } from './settings.ts';

const WELL_KNOWN = '/.well-known/oauth-protected-resource';

/** MCP clients try them in this order. */
export const METADATA_PATHS = [`${WELL_KNOWN}/mcp`, WELL_KNOWN];

/** This server's name in RFC 8707. A token for it also opens /v1. */
export const resourceOf = (origin: string): string => `${origin}/mcp`;

export function resourceMetadata(origin: string, { issuer, scopes }: OidcSettings): object {
  return {
    resource: resourceOf(origin),
    resource_name: 'goodstanding',
    authorization_servers: [issuer],
    bearer_methods_supported: ['header'],
    scopes_supported: scopes,
  };
}

/** For the WWW-Authenticate header. */
export function challengeParameters(origin: string, { scopes }: OidcSettings): string[] {
  return [`resource_metadata="${origin}${METADATA_PATHS[0]}"`, ...(scopes ? [`scope="${scopes.join(' ')}"`] : [])];
}
