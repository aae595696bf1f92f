import type { BehaviourOptions, TextOptions } from '../../combobox/index.js';
import type { BareProps, EndProps, MarkupProps, NativeProps } from '../../popup/index.js';

/** The props of `<SuggestibleInput>`. `Item` is what its list holds. */
export interface SuggestibleInputProps<Item = string>
  extends NativeProps, BehaviourOptions<Item>, TextOptions, MarkupProps<Item>, BareProps, EndProps {}
