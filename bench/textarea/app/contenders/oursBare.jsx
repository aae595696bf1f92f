import Ours from './ours.jsx';

export default function Box(props) {
  return <Ours bare {...props} />;
}
