import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { packageRoot } from '../../render/package.ts';

/**
 * A project outside the checkout, into which npm has installed the tarball from `npm pack`. The first test of a run to
 * ask makes it, and the rest share it, so each should write only to a new folder inside.
 */
export function installedProject() {
  const project = join(inject('runFolder'), 'installed');
  if (!existsSync(project)) {
    const draft = mkdtempSync(`${project}-`);
    install(draft);
    try {
      renameSync(draft, project);
    } catch (error) {
      // A test in another process may have finished first.
      if (!existsSync(project)) throw error;
    }
  }
  return { folder: project, program: join(project, 'node_modules/.bin/kinora') };
}

/** A new folder in the installed project. `program` is vitest's command. */
export function vitestProject() {
  const { folder } = installedProject();
  const vitest = join(folder, 'node_modules/vitest');
  return { folder: mkdtempSync(join(folder, 'vitest-')), program: join(vitest, 'vitest.mjs') };
}

function install(project: string) {
  const npm = (cwd: string, ...args: string[]) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const tarball = npm(packageRoot, 'pack', '--silent', '--pack-destination', project).trim().split('\n').at(-1);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  copyRuntimePackages(project);
  // Without --legacy-peer-deps, npm asks the registry even about an optional peer.
  npm(
    project,
    'install',
    '--offline',
    '--legacy-peer-deps',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    `./${tarball}`,
  );
  // The optional peer, which npm leaves to the user.
  symlinkSync(join(packageRoot, 'node_modules/vitest'), join(project, 'node_modules/vitest'), 'dir');
}

/**
 * Spares npm the network, and half a minute of compiling gl. It still removes whatever the tarball does not depend on,
 * so a dependency that is not declared is not found.
 */
function copyRuntimePackages(project: string) {
  const { packages } = JSON.parse(readFileSync(join(packageRoot, 'package-lock.json'), 'utf8'));
  for (const [folder, { dev }] of Object.entries<{ dev?: boolean }>(packages)) {
    const [from, to] = [join(packageRoot, folder), join(project, folder)];
    // A nested package has come along with its parent.
    if (folder === '' || dev || !existsSync(from) || existsSync(to)) continue;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true });
  }
  // npm would fetch again any package whose command is not linked.
  const commands = 'node_modules/.bin';
  cpSync(join(packageRoot, commands), join(project, commands), { recursive: true, verbatimSymlinks: true });
}
