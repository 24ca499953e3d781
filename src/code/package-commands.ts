// The theme also imports this file, to render a PackageManager whose props are not literals.

export interface PackageManagerProps {
  /** The package to add. */
  name?: string;
  mode?: 'dev' | 'prod';
  /** Replaces the command that adds `name`: `run dev` gives `npm run dev`, `yarn run dev`, etc. */
  command?: string;
  /** The tabs switch together with the code groups that have this `name`. */
  syncName?: string;
}

const MANAGERS = [
  { program: 'npm', add: 'install', dev: '--save-dev' },
  { program: 'yarn', add: 'add', dev: '--dev' },
  { program: 'pnpm', add: 'add', dev: '--save-dev' },
  { program: 'bun', add: 'add', dev: '--dev' },
];

export function packageCommands(props: PackageManagerProps): { program: string; code: string }[] {
  return MANAGERS.map((manager) => {
    const add = [manager.add, props.mode === 'dev' && manager.dev, props.name].filter(Boolean);
    const command = props.command || (props.name ? add.join(' ') : 'install');
    return { program: manager.program, code: `${manager.program} ${command}` };
  });
}
