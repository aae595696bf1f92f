import type { ComponentType, HTMLAttributes, ReactNode } from 'react';
import type { Combobox } from '../../combobox/index.js';
import type { ListProps, Markup, NativeProps } from '../../popup/index.js';

export interface FieldProps {
  combobox: Combobox;
  markup: Markup;
  native: NativeProps;
  /** Tags, and what else goes with them in the box around the input. */
  box?: { before: ReactNode; after: ReactNode; props: HTMLAttributes<HTMLElement> };
  /** A line under the field. */
  note?: ReactNode;
  /** Draws the listbox in place of the plain one. */
  list?: ComponentType<ListProps>;
  /** A hidden control that holds the value for a form. */
  control?: ReactNode;
}

/** An attribute that is present or absent. */
export const flag = (isSet: boolean | undefined) => (isSet ? '' : undefined);
