import { createContext } from 'react';

export type TitleSize = 'p' | 'h2' | 'h3' | 'h4';

/** Carries `titleSize` from `Steps` to each `Step`, through any component in between. */
export const StepTitleSize = createContext<TitleSize>('p');
