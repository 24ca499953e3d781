import { createContext } from 'react';

/** True inside a code group, where a block uses the group's frame and header, not its own. */
export const InCodeGroupContext = createContext(false);
