import { clsx } from 'clsx';
import type { ComponentPropsWithoutRef } from 'react';
import type { ListedRow } from '../../rows/index.js';
import type { Markup } from '../markup.js';

interface SectionTitleProps extends ComponentPropsWithoutRef<'div'> {
  /** Any row of the section. */
  row: ListedRow;
  markup: Markup;
}

/** A section's title. Screen readers hear it as the name of the group, so it is hidden from them here. */
export function SectionTitle({ row: { section = '', recent }, markup, ...props }: SectionTitleProps) {
  const { classNames, renderSectionTitle } = markup;
  return (
    <div {...props} aria-hidden className={clsx('suggestible-input-section-title', classNames?.sectionTitle)}>
      {renderSectionTitle && !recent ? renderSectionTitle(section) : <bdi>{section}</bdi>}
    </div>
  );
}
