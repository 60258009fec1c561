/** What is known of a machine on which no context could be made. */
export interface Symptoms {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The message of what was thrown while loading the native modules, if anything was. */
  readonly loadError?: string;
  hasLibrary(name: string): boolean;
  hasFile(path: string): boolean;
}

/** The Debian package of each library that ANGLE links or loads. */
const PACKAGES: Readonly<Record<string, string>> = {
  'libX11.so.6': 'libx11-6',
  'libXext.so.6': 'libxext6',
  'libxcb.so.1': 'libxcb1',
  'libdrm.so.2': 'libdrm2',
  'libEGL.so.1': 'libegl1',
  'libEGL_mesa.so.0': 'libegl-mesa0',
};

/** Variables that steer the search for a driver, and so can hide one that is installed. */
const OVERRIDES = [
  '__EGL_VENDOR_LIBRARY_FILENAMES',
  '__EGL_VENDOR_LIBRARY_DIRS',
  'LIBGL_DRIVERS_PATH',
  'MESA_LOADER_DRIVER_OVERRIDE',
  'GALLIUM_DRIVER',
];

const VENDOR_FILE = '/usr/share/glvnd/egl_vendor.d/50_mesa.json';
const BUILD_TOOLS = 'build-essential python3 pkg-config libx11-dev libxi-dev libxext-dev';

const apt = (packages: string): string => `On Debian or Ubuntu, run: sudo apt-get install -y ${packages}`;

/** Says why there is no GL context, and ends with the command that mends it. */
export function diagnose(symptoms: Symptoms): string {
  return diagnoseModules(symptoms) ?? diagnoseDriver(symptoms);
}

function diagnoseModules({ loadError, platform }: Symptoms): string | undefined {
  if (loadError === undefined || /cannot open shared object/.test(loadError)) return undefined;
  const reason = loadError.split('\n')[0];
  if (/koffi/i.test(reason)) return `the "koffi" package does not load (${reason}). Run: npm install koffi`;
  if (/Cannot find (module|package) 'gl['/]/.test(reason)) return 'the "gl" package is not installed. Run: npm install';
  if (/NODE_MODULE_VERSION/.test(loadError)) {
    return 'the "gl" package was built for another version of Node. Run: npm rebuild gl';
  }
  const state = /bindings file/.test(reason) ? 'has not been built' : `does not load (${reason})`;
  const fix = platform === 'linux' ? `${apt(BUILD_TOOLS)} && npm rebuild gl` : 'Run: npm rebuild gl';
  return `the native part of the "gl" package ${state}. ${fix}`;
}

function diagnoseDriver({ platform, env, loadError, hasLibrary, hasFile }: Symptoms): string {
  if (platform !== 'linux') return 'the graphics driver refused a WebGL2 context. Update it, then run: npm rebuild gl';

  const missing = Object.keys(PACKAGES).filter((library) => !hasLibrary(library));
  if (missing.length > 0) {
    const packages = [...missing.map((library) => PACKAGES[library]), 'libgl1-mesa-dri'];
    return `${missing.join(', ')} ${missing.length > 1 ? 'are' : 'is'} missing. ${apt(packages.join(' '))}`;
  }
  if (loadError !== undefined) return `${loadError.split('\n')[0]}. Run: npm rebuild gl`;

  const overrides = OVERRIDES.filter((name) => env[name] !== undefined);
  if (overrides.length > 0) {
    const settings = overrides.map((name) => `${name}=${env[name]}`).join(' ');
    return `Mesa's driver is not found with ${settings} in the environment. Run: unset ${overrides.join(' ')}`;
  }
  if (!hasFile(VENDOR_FILE)) return `${VENDOR_FILE} is missing. ${apt('--reinstall libegl-mesa0')}`;
  return `Mesa's software driver (llvmpipe) is missing or did not start. ${apt('--reinstall libgl1-mesa-dri')}`;
}
