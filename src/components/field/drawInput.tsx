import type { Markup, RenderInputProps } from '../../popup/index.js';

/** The `<input>`, or the user's own. */
export const drawInput = ({ renderInput }: Markup, props: RenderInputProps) =>
  renderInput ? renderInput(props) : <input {...props} />;
