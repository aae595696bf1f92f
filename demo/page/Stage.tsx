import { useState, type ComponentType } from 'react';
import { Localized } from './Localized';
import { startingSettings, Switches, type Settings, type SwitchSet } from './Switches';

/** A running example, beside the switches that set its props. */
export function Stage({ Demo, switches }: { Demo: ComponentType<Settings>; switches?: SwitchSet }) {
  const [settings, setSettings] = useState(() => startingSettings(switches ?? {}));
  return (
    <div className="bench">
      <div className="stage">
        <Localized>
          <Demo {...settings} />
        </Localized>
      </div>
      {switches && <Switches switches={switches} settings={settings} onChange={setSettings} />}
    </div>
  );
}
