import { createRanker } from 'suggestible-input/rank';
import { expect, test } from 'vitest';
import { search, testRules } from './support.js';

testRules({
  'a decimal is never joined or split': [
    ['digoxin 125 mg', [], ['Digoxin 0.125 mg', 'Digoxin 1.25 mg', 'Digoxin 12,5 mg']],
    ['digoxin 125', [], ['Digoxin 0.125 mg', 'Digoxin 1.25 mg']],
    ['bolt 5 mm', ['Bolt 5 mm'], ['Bolt 2.5 mm', 'Bolt 5.5 mm', 'Bolt .5 mm', 'Bolt 0,5 mm']],
    ['bolt 2.5', ['Bolt 2.5 mm'], ['Bolt 25 mm', 'Bolt 5.2 mm', 'Bolt 2 x 5 mm', 'Bolt 12.5 mm']],
    ['blot 35 mm', [], ['Bolt 3.5 mm']],
    ['75', ['75 cl'], ['7.5 cl', '0.75 l']],
    ['7.5mg', ['Zopiclone 7.5 mg'], ['Zopiclone 75 mg']],
  ],
  'a finished number is a whole number': [
    ['vitamin d 1000 iu', ['Vitamin D 1000 IU'], ['Vitamin D 10000 IU', 'Vitamin D 21000 IU']],
    ['codeine 3 mg', [], ['Codeine 30 mg', 'Codeine 13 mg', 'Codeine 3.5 mg']],
    ['metformin 500', [], ['Metformin 1500 mg']],
    ['pipe 34 inch', [], ['Pipe 3/4 inch']],
    ['bay 13', [], ['Bay 103', 'Bay 213', 'Bay 31']],
  ],
  'a number that is being typed also begins longer ones, after its equals': [
    ['bay 4', ['Bay 004', 'Bay 4.5', 'Bay 40', 'Bay 041'], ['Bay 14']],
    ['bay 04', ['Bay 4', 'Bay 041'], ['Bay 40']],
    ['dose 2.0', ['Dose 2 ml', 'Dose 2.05 ml'], ['Dose 20 ml', 'Dose 2.5 ml']],
    ['#7', ['#007', '#70']],
    ['chaptr 2', ['Chapter 02 The Long Way Home', 'Chapter 20']],
  ],
  'zeros and the sort of separator change nothing': [
    ['agent 7', ['Agent 007']],
    ['s2e5', ['S02E05', 'S05E02'], ['S02E15']],
    ['9:05', ['09:05'], ['09:50', '19:05']],
    ['milk 1.50 l', ['Milk 1,5 l'], ['Milk 150 l']],
    ['milk 1,5', ['Milk 1.5 l'], ['Milk 15 l']],
    ['.5 ml', ['Syringe 0.50 ml'], ['Syringe 5 ml']],
    ['syringe 0.5', ['Syringe .5 ml'], ['Syringe 5 ml']],
    ['tube 3 m', ['Tube 3.00 m'], ['Tube 300 m']],
    ['٢٫٥', ['2.5 kg'], ['25 kg']],
    ['２．５', ['2.5 kg'], ['25 kg']],
    ['python 3.10', ['Python 3.10', 'Python 3.1']],
  ],
  'a number follows the letters that it was typed after': [
    ['hall b3', ['Hall B03R01', 'Hall B01R03']],
    ['hall b2', ['Hall B02R05', 'Hall B20R02']],
    ['hall b2 ', ['Hall B02R05', 'Hall B20R02']],
    ['b02r2', ['Hall B02R02', 'Hall B02R20']],
    ['hall r4', ['Hall B09R04', 'Hall B04R01']],
    ['ch3', ['Chapter03', 'Chapter30']],
    ['ch3', ['Chapter 03', 'Chapter 30']],
  ],
  'a comma before three digits groups thousands': [
    ['heparin 5000', ['Heparin 5,000 units'], ['Heparin 5 units']],
    ['heparin 5,000 units', ['Heparin 5000 units'], ['Heparin 5 units']],
    ['250 mg', [], ['Calcium 1,250 mg']],
    ['1234.5', ['1.234,50 €']],
    ['0,125', ['0.125 mg'], ['125 mg']],
    ['10 000', ['10000 steps']],
  ],
  'a version, date or IP address is its parts in order': [
    ['10.0.1.2', ['10.0.1.2', '10.0.1.20'], ['10.0.2.1', '10.1.0.2', '10.0.12.0']],
    ['192.168.1.11', [], ['192.168.11.1']],
    ['node 20.11', ['Node 20.11.1'], ['Node 20.1.1', 'Node 11.20.0']],
    ['20.11 notes', ['20.11.1 notes'], ['20.110.1 notes']],
    ['3.4.2025', ['03.04.2025'], ['04.03.2025']],
    ['2025', ['03.04.2025']],
    ['3/4/2025', ['03.04.2025', '04.03.2025']],
  ],
  'a typed sign must agree': [
    ['gmt+2', ['GMT+02:00 Cairo'], ['GMT-02:00 Noronha']],
    ['gmt -3', ['GMT−03:00 Recife'], ['GMT+03:00 Minsk']],
    ['utc-3:30', ['UTC-03:30'], ['UTC+03:30']],
    ['gmt+0', ['GMT+00:00 Accra'], ['GMT-01:00 Azores']],
    ['+9', ['GMT+09:00 Seoul'], ['GMT-09:00 Anchorage']],
    ['-18', ['Freezer -18 °C'], ['Cellar 18 °C', 'Room +18 °C']],
    ['lens +1.5', ['Lens +1.50'], ['Lens -1.50']],
    ['lens -.75', ['Lens -0.75'], ['Lens +0.75']],
    ['level 2', ['Level 2', 'Level -2']],
  ],
  'codes match in any grouping': [
    ['qx-4410', ['QX-4410', 'QX4410', 'QX 4410']],
    ['qx 44 10', ['QX-4410']],
    ['410', ['QX-4410']],
    ['8213 lopez', ['Lopez | 55018213']],
    ['4111 1111 1111', ['4111111111111111']],
    ['3x5', ['Card 3×5'], ['Card 3×6']],
    ['3 × 5', ['Card 3x5'], ['Card 3x6']],
  ],
  'a phone number matches with or without its prefixes': [
    ['0612345678', ['Zoé | +33 6 12 34 56 78'], ['Luc | +33 6 12 34 56 79']],
    ['06 12 34 56 78', ['Zoé | +33612345678']],
    ['06123', ['Zoé | +33 6 12 34 56 78']],
    ['+33 6 12 34 56 78', ['Zoé | 06 12 34 56 78'], ['Ivo | +32 6 12 34 56 78']],
    ['0033612345678', ['Zoé | 06.12.34.56.78']],
    ['011 33 6 12 34 56 78', ['+33 6 12 34 56 78']],
    ['+441632960123', ['+44 (0)1632 960123']],
    ['+44 (0)1632 960123', ['+441632960123']],
    ['1-415-555-0100', ['415.555.0100']],
    ['415.555.0100', ['Al | +14155550100']],
    ['89161234567', ['+7 916 123-45-67']],
    ['zoe 0612345678', ['Zoé | +33 6 12 34 56 78']],
    ['(628) 555-0100', [], ['Al | (415) 555-0100']],
    ['0012345', [], ['INV-00912345']],
  ],
  'names that first differ at a number come in its order': [
    ['track', ['Track 2 A very long title', 'Track 03 Mid', 'Track 10']],
    ['hose', ['Hose 0.75 in', 'Hose 1 in', 'Hose 1.25 in', 'Hose 1.5 in', 'Hose 1,000 in']],
    ['season', ['Season 1 Part 2: Homecoming', 'Season 1 Part 10', 'Season 2 Part 1']],
    ['v', ['v1.2.10', 'v1.9.0', 'v1.10.0']],
    ['utc', ['UTC-10:00 Honolulu', 'UTC-03:00 Recife', 'UTC+01:00 Rome', 'UTC+09:00 Tokyo']],
    ['qx', ['QX-9 spare', 'QX-10']],
    ['elm', ['7 Elm Street North', '12 Elm St']],
  ],
});

test('a number is a value without dropWeak too', () => {
  expect(search(['Digoxin 1.25 mg', 'Digoxin 1205 mg'], 'digoxin 125 mg', {})).toEqual([]);
});

test('a weight does not lift a longer number over the typed one', () => {
  const ranker = createRanker(['Route 66', 'Route 06'], { getWeight: (name) => Number(name.slice(-2)) });
  expect(['route 6', 'ruote 6'].map((query) => ranker.search(query)[0].item)).toEqual([
    'Route 06',
    'Route 06',
  ]);
});

test.each([
  ['Dose 02.50 mg', 'dose 2,5', ['Dose', '02.50']],
  ['Heparin 5,000 units', '5000', ['5,000']],
  ['Call +33 6 12 34 56 78 now', '0612345678', ['33 6 12 34 56 78']],
])('in %s, %s marks %j', (name, query, parts) => {
  const [{ ranges }] = createRanker([name]).search(query);
  expect(ranges.map((range) => name.slice(...range))).toEqual(parts);
});
