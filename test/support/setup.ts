import { execSync } from 'node:child_process';

/** The command-line and package tests run dist/, so it must match the sources. */
export default function build() {
  execSync('npm run --silent build', { stdio: 'inherit' });
}
