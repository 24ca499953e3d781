const FAMILIES = {
  packages: 'npm,npx,yarn,pnpm,pnpx,bun,bunx,deno',
  python: 'pip,pip3,pipx,uv,poetry,pipenv,conda,pdm,hatch,rye',
  systems: 'macos,mac,osx,linux,windows,wsl,ubuntu,debian,fedora,arch',
  shells: 'bash,sh,zsh,fish,powershell,pwsh,cmd,nushell',
  runtimes: 'node,node.js,nodejs,deno,bun',
  languages:
    'js,javascript,ts,typescript,node,node.js,py,python,go,golang,rust,ruby,php,java,kotlin,swift,c,c++,cpp,c#,csharp,.net,dart,elixir,scala,curl',
  editors: 'vs code,vscode,cursor,windsurf,zed,vim,neovim,emacs,jetbrains,intellij,sublime text',
};

/**
 * The family that contains every one of the lower-case `labels`, such as `packages` for npm and
 * yarn. A single label has no family.
 */
export function familyOf(labels: readonly string[]): string | undefined {
  if (labels.length < 2) return undefined;
  const family = Object.entries(FAMILIES).find(([, members]) =>
    labels.every((label) => members.split(',').includes(label)),
  );
  return family?.[0];
}
