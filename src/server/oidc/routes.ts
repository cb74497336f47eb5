import { Hono } from 'hono';
import { Problem } from '../http/problems.ts';
import type { HttpEnv, Site } from '../http/site.ts';
import { providerOf } from './provider.ts';
import { METADATA_PATHS, resourceMetadata } from './resource-metadata.ts';
import { signInRoutes } from './sign-in.ts';

export function oidcRoutes(site: Site): Hono<HttpEnv> {
  const routes = new Hono<HttpEnv>();
  const provider = providerOf(site);
  if (provider) routes.on('GET', METADATA_PATHS, (c) => c.json(resourceMetadata(site.origin, provider.settings)));
  if (provider?.settings.web) routes.route('/', signInRoutes(site, provider, provider.settings.web));
  // A client that looks for metadata must not be given a web page.
  return routes.get('/.well-known/*', () => {
    const cure = provider ? `See ${METADATA_PATHS[0]}.` : 'Send a token from: goodstanding token create';
    throw new Problem(404, `This server has no such metadata. ${cure}`);
  });
}
