import { clsx } from 'clsx';
import {
  forwardRef,
  useMemo,
  useRef,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import {
  createAdding,
  isLocked,
  mergeProps,
  useCombobox,
  withDefaults,
  type ChooseDetails,
} from '../../combobox/index.js';
import type { Entry, NamedEntry, Untyped } from '../../rows/index.js';
import { Field } from '../field/Field.js';
import { MatchedText, Status, type Markup } from '../../popup/index.js';
import { splitProps } from '../splitProps.js';
import { createAdder } from './createAdder.js';
import { TAG_MESSAGES } from './messages.js';
import { pasteTags } from './pasteTags.js';
import type { SuggestibleTagsProps } from './props.js';
import { holdsAny } from './splitNames.js';
import { TagBox } from './TagBox.js';
import { handleInputKey } from './tagKeys.js';
import { useSummary } from './useSummary.js';
import { useTagRows } from './useTagRows.js';
import { useTags, type TagsProps } from './useTags.js';
import { useTagsInForm } from './useTagsInForm.js';

interface SuggestibleTagsComponent {
  <Item extends Entry, AllowsNew extends boolean = false>(
    props: SuggestibleTagsProps<Item, AllowsNew> & { getName: object },
  ): ReactElement;
  <Item extends NamedEntry = Untyped, AllowsNew extends boolean = false>(
    props: SuggestibleTagsProps<Item, AllowsNew>,
  ): ReactElement;
}

/** Several choices, as removable tags. Its `ref` and the other `<input>` props go to the text input. */
export const SuggestibleTags = /* @__PURE__ */ forwardRef<HTMLInputElement, TagsProps>(
  function SuggestibleTags(props, ref) {
    const {
      value,
      defaultValue,
      onValueChange,
      allowNew,
      separators,
      addOnBlur,
      max,
      renderTag,
      name,
      required,
      ...rest
    } = props;
    const [options, native] = splitProps(rest);
    const messages = useMemo(() => withDefaults(TAG_MESSAGES, props.messages), [props.messages]);
    const tags = useTags(props, messages);
    const { actionRows, ...listing } = useTagRows(tags, props, messages, addText);
    const selection = { ...listing, adder: createAdder(tags, props) };

    function addText(text: string): void {
      const { adding, actions } = combobox.controller;
      // A separator stays in the text while the source fails, or after Escape. It still parts the names.
      if (holdsAny(text, separators ?? '')) return adding?.add({ text, origin: 'typing' });
      actions.replaceText('');
      tags.add([{ name: text }]);
    }

    function onChoose(suggestion: object, details: ChooseDetails): void {
      tags.add([suggestion]);
      props.onChoose?.(suggestion, details);
    }
    // Once the tags are full no row can be chosen, so that is said in place of how many there are.
    const whenFull = tags.isFull ? messages.maxReached(max ?? 0) : undefined;
    const spoken = whenFull ? { ...props.messages, results: () => whenFull } : props.messages;
    const combobox = useCombobox(
      { ...options, messages: spoken, clearOnSelect: true, onChoose },
      { selection, actionRows },
      createAdding,
    );
    const { input, listId } = combobox;
    const hasTags = tags.chosen.length > 0;
    useTagsInForm(input, required && !hasTags ? messages.tagRequired : '', tags.reset);

    const box = useRef<HTMLDivElement>(null);
    const handlers = {
      onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
        if (!isLocked(event.currentTarget))
          handleInputKey(event, box.current, () => tags.remove(tags.chosen.length - 1));
      },
      onPaste(event: ClipboardEvent<HTMLInputElement>) {
        if (!isLocked(event.currentTarget)) pasteTags(event, combobox, separators);
      },
    };

    const { describe } = tags;
    const markup = useMemo(
      (): Markup => ({
        ...props,
        header: whenFull ?? props.header,
        renderSuggestion: (suggestion, state) =>
          props.renderSuggestion?.(suggestion, state) ?? (
            <MatchedText text={describe(suggestion).name} ranges={state.ranges} />
          ),
      }),
      [props, whenFull, describe],
    );

    const summaryId = `${listId}-tags`;
    const summary = useSummary(hasTags ? messages.tagsChosen(tags.chosen.map((chosen) => chosen.name)) : '');
    return (
      <Field
        combobox={combobox}
        markup={markup}
        native={{
          'aria-required': required,
          ...mergeProps(handlers, native),
          'aria-describedby': clsx(native['aria-describedby'], summary && summaryId) || undefined,
          ref,
        }}
        wrapInput={(element) => (
          <TagBox boxRef={box} input={input} tags={tags} props={props} messages={messages}>
            {element}
            <span id={summaryId} hidden>
              {summary}
            </span>
            <Status text={tags.announcement} isNews />
          </TagBox>
        )}
      />
    );
  },
) as SuggestibleTagsComponent;
