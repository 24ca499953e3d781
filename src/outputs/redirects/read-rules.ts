import type { Problem, Report, SourceLocation } from '../../diagnostics/diagnostic.js';
import type { Project } from '../../project/project.js';
import { isExternal } from '../../shared/urls.js';
import { parseRule, type Rule, sourceFault } from './follow.js';
import { encodeHref } from './href.js';

export interface Redirect extends Rule {
  permanent: boolean;
}

export interface WrittenRedirect extends Redirect {
  /** The source as docs.json has it, in quotes. */
  label: string;
  destinationAt: SourceLocation;
  report(problem: Problem): void;
}

function faultOf(source: string, destination: string, rule: Rule): Problem | undefined {
  const code = 'invalid-redirect';
  const label = JSON.stringify(source);
  const fault = sourceFault(source);
  if (fault) {
    return {
      code,
      message: `The redirect from ${label} is left out: its source holds ${fault}.`,
      fix: 'Write a plain path. It may hold :name, :name* and *.',
    };
  }
  if (isExternal(destination) && !/^(?:https?:|mailto:|\/\/)/i.test(destination)) {
    return {
      code,
      message: `The redirect from ${label} is left out: it leads to ${JSON.stringify(destination)}.`,
      fix: 'Make the destination a path, or a URL that starts with https://, http:// or mailto:.',
    };
  }
  const text = rule.destination.filter((token) => typeof token === 'string').join(' ');
  const stray = /(?<=\/)(?::[A-Za-z_]\w*|\*)/.exec(text)?.[0];
  if (stray === undefined) return undefined;
  return {
    code,
    message: `The redirect from ${label} is left out: its destination uses "${stray}", which its source does not capture.`,
    fix: 'Use the same names in the source and the destination.',
  };
}

/** The redirects of docs.json that can work, parsed, with encoded destinations. */
export function readRules(project: Project, report: Report): WrittenRedirect[] {
  return (project.config.redirects ?? []).flatMap((written, index) => {
    const { source, permanent = true } = written;
    const destination = encodeHref(written.destination.trim());
    const at = (): SourceLocation => project.locate(['redirects', index, 'source']);
    const reportHere = (problem: Problem): void => report({ ...problem, ...at() });
    const rule = parseRule({ source, destination });
    const fault = faultOf(source, destination, rule);
    if (fault) reportHere(fault);
    const destinationAt = project.locate(['redirects', index, 'destination']);
    return fault
      ? []
      : [{ ...rule, permanent, label: JSON.stringify(source), destinationAt, report: reportHere }];
  });
}
