import { clsx } from 'clsx';
import { forwardRef, type ReactElement } from 'react';
import { useCombobox, type Combobox, type Options } from '../../combobox/index.js';
import type { Markup, NativeProps } from '../../popup/index.js';
import { Field } from '../field/Field.js';
import { drawTextarea } from './drawTextarea.js';
import { createQueryRange } from './mention/createQueryRange.js';
import type { MentionPlace } from './mention/followMention.js';
import type { SuggestibleTextareaProps, Triggers } from './props.js';
import { useSpot } from './spot/useSpot.js';
import { useCaretKeeper } from './useCaretKeeper.js';
import { useCaretWatch } from './useCaretWatch.js';
import { useUndoCaret } from './useUndoCaret.js';

type SuggestibleTextareaComponent = <Items>(props: SuggestibleTextareaProps<Items>) => ReactElement;

/** axe wants a list that scrolls to be focusable, unless it is a combobox's. Tab closes it before it gets there. */
function withFocusableList(combobox: Combobox): Combobox {
  const { api } = combobox;
  const getListProps: typeof api.getListProps = (props) => ({ ...api.getListProps(props), tabIndex: 0 });
  return { ...combobox, api: { ...api, getListProps } };
}

/** A `<textarea>` that suggests after `@`, `#` or any other trigger. Its `ref` and other props go to the real element. */
export const SuggestibleTextarea = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, SuggestibleTextareaProps>(
  function SuggestibleTextarea(props, ref) {
    const { triggers: given, value, defaultValue, onChange, messages, ...others } = props;
    const { bare, placement, classNames, renderInput: _render, onKeyDown: _keys, ...native } = others;
    const triggers: Triggers = given ?? {};

    const options = { id: props.id, value, defaultValue, onChange, messages } as Options;
    const combobox = useCombobox(options, { queryRange: createQueryRange(triggers, options) });
    const place = combobox.view.state.place as MentionPlace | undefined;
    useCaretWatch(combobox, Boolean(place?.active));
    useCaretKeeper(combobox, place?.choice);
    useUndoCaret(combobox, place?.choice);

    const markup: Markup = {
      ...(place?.query && triggers[place.query.kind]),
      bare,
      placement,
      classNames: { ...classNames, popup: clsx('suggestible-input-mentions', classNames?.popup) },
      clearable: false,
      trackSpot: useSpot(combobox, place?.query),
      renderInput: (inputProps) => drawTextarea(inputProps, props, combobox),
    };
    return (
      <Field
        combobox={withFocusableList(combobox)}
        markup={markup}
        native={{ ...native, ref } as NativeProps}
      />
    );
  },
) as SuggestibleTextareaComponent;
