import icon from '../icon.svg';
import { Choice } from './Choice';
import { LanguageSwitch } from './LanguageSwitch';
import { SCHEMES, type SchemeChoice } from './scheme';

interface HeaderProps {
  scheme: SchemeChoice;
  onSchemeChange: (scheme: SchemeChoice) => void;
}

export function Header({ scheme, onSchemeChange }: HeaderProps) {
  return (
    <header className="masthead">
      <a className="brand" href="#top">
        <img src={icon} alt="" width="24" height="24" />
        suggestible-input
      </a>
      <nav aria-label="Site">
        <a href="#examples">Examples</a>
        <a href="#theme">Theme</a>
      </nav>
      <LanguageSwitch aria-label="Language of the examples" />
      <Choice
        label="Colour scheme"
        isLabelHidden
        options={SCHEMES}
        value={scheme}
        onChange={onSchemeChange}
      />
    </header>
  );
}
