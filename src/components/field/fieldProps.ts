import type { ComponentType, ReactNode } from 'react';
import type { Combobox } from '../../combobox/index.js';
import type { ListProps, Markup, NativeProps } from '../../popup/index.js';

export interface FieldProps {
  combobox: Combobox;
  markup: Markup;
  native: NativeProps;
  /** Puts the input in a box with other things, such as tags. The list then lines up with the root. */
  wrapInput?: (input: ReactNode) => ReactNode;
  /** Draws the listbox in place of the plain one. */
  list?: ComponentType<ListProps>;
  /** A hidden control that holds the value for a form. */
  control?: ReactNode;
}

/** An attribute that is present or absent. */
export const flag = (isSet: boolean | undefined) => (isSet ? '' : undefined);
