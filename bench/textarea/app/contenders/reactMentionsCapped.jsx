import ReactMentions from './reactMentions.jsx';

export default function Box(props) {
  return <ReactMentions limit={10} {...props} />;
}
