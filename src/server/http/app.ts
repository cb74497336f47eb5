import { Hono } from 'hono';
import { tokenRequired } from './bearer.ts';
import { bodyAtMost, sameSiteOnly } from './guards.ts';
import { mcpRoute } from './mcp-route.ts';
import { Problem, problemOf, problemResponse } from './problems.ts';
import { requestLog } from './request-log.ts';
import { httpLimits } from './settings.ts';
import type { HttpEnv, Site } from './site.ts';

export async function createApp(site: Site): Promise<Hono<HttpEnv>> {
  const app = new Hono<HttpEnv>();
  app.onError((error, c) => problemResponse(problemOf(error), c));
  app.notFound((c) => problemResponse(new Problem(404, 'There is no such route. See /v1/openapi.json.'), c));
  app.use(requestLog(site.log), sameSiteOnly(site.origin), bodyAtMost(httpLimits(site.context.env).bodyBytes));

  if (!site.personal) {
    const authenticated = await tokenRequired(site);
    app.all('/mcp', authenticated, mcpRoute(site));
  }

  // The web pages come last, since they answer whatever is left.
  return app;
}
