import { SIZE } from '../size.js';

export default function Box({ value, onChange }) {
  return <textarea aria-label="Comment" style={SIZE} value={value} onChange={onChange} />;
}
