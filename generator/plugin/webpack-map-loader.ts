import type { LoaderContext } from 'webpack';

/**
 * unplugin drops the map of a file that no earlier loader has mapped. So the plugin leaves the map in the module's
 * `buildInfo`, and this loader, which runs next, passes it on.
 */
export default function passMapOn(this: LoaderContext<unknown>, source: string, map?: string): void {
  const info = this._module?.buildInfo;
  const kept: string | undefined = info?.unitsmithMap;
  delete info?.unitsmithMap;
  this.callback(null, source, kept ? JSON.parse(kept) : map);
}
