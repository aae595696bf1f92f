import { expect, test } from 'vitest';
import { search, testRules } from './support.js';

const CLINICS = ['Ashby Clinic', 'Fenwick Clinic', 'Oxley Clinic'];
const COLLEAGUES = ['Ian Roy | ian@corp.example', 'Joy Wu | joy@corp.example', 'Lev Ash | lev@corp.example'];

testRules({
  'a rare word spelt right is no typo': [
    ['denton clinic', ['Denton Surgery', 'Benton Clinic'], CLINICS],
    ['clinic denton', ['Denton Surgery'], ['Benton Clinic', ...CLINICS]],
    ['denton cli', ['Denton Surgery'], ['Benton Clinic', ...CLINICS]],
    ['denton clinic', ['Denton Surgery', 'Ardenton Clinic'], CLINICS],
    ['denton clinic', ['Denton Clinik', 'Benton Clinic'], ['Denton Surgery', ...CLINICS]],
    ['rye clinic', ['Rye Surgery'], ['Ryan Clinic', ...CLINICS]],
  ],
  'it is a typo when no entry has it, or the other word is rare too': [
    ['denton clinic', ['Benton Clinic'], CLINICS],
    ['denton priory', ['Benton Priory'], ['Denton Surgery', ...CLINICS]],
  ],
  'what most entries share is no match': [
    ['zelda clinic', [], CLINICS],
    ['una@corp.example', [], COLLEAGUES],
    ['jay@corp.example', [], COLLEAGUES],
    ['una@corp.example', [], ['ian@corp.example', 'joy@corp.example']],
    ['una@mail.example', [], ['Bo | bo@mail.example', ...COLLEAGUES]],
    ['naproxen 250 mg capsule', [], ['Cefalexin 250 mg capsule', 'Zinc 50 mg capsule', 'Iron 65 mg capsule']],
    ['naproxen 250 mg', [], ['Cefalexin 250 mg', 'Zinc', 'Iron', 'Senna']],
    ['git.corp.example', [], ['vpn.corp.example', 'sso.corp.example', 'crm.corp.example']],
    [
      'christian@corp.example',
      [],
      ['Christopher | christopher@corp.example', 'Kristiane | kristiane@corp.example'],
    ],
    ['hydroxyzine 25 mg', [], ['Hydrocortisone 25 mg', 'Hydrocodone 25 mg', 'Zinc 50 mg']],
    ['https://corp.example/payroll', [], ['https://corp.example/wiki', 'https://corp.example/mail']],
  ],
  'a number and its unit alone are no match': [
    ['mannitol 5 mg', [], ['Mannitol 20 mg', 'Cefalexin 125 mg/5 ml']],
    ['mannitol 2 mg', [], ['Diazepam 2 mg/ml']],
    ['mannitol 12', ['Mannitol 12 g'], ['Cefalexin 125 mg/5 ml']],
    ['atenolol 50 mcg', ['Atenolol 50 mg'], ['Fentanyl 50 mcg', 'Atenolol 25 mg', 'Atenolol 100 mg']],
    ['atenolol 50 mcg', [], ['Fentanyl 50 mcg', 'Zinc', 'Iron']],
    ['insulin 500 units', [], ['Heparin 500 units', 'Insulin 100 IU', 'Zinc']],
  ],
  'a word beside a number may still be short, or name the entry': [
    ['10 feet', ['Cable 10 ft']],
    ['apartment 5', ['Apt 5']],
    ['saint johns 12', ['12 St Johns Road']],
    ['smartphone 11 pro', ['Pixel 11 Pro'], ['Kettle', 'Toaster']],
    ['12 oak springfield', ['12 Oak Lane'], ['7 Springfield Road', 'Town Hall']],
  ],
  'a shared word still matches in company, or as a whole name': [
    ['joy@corp.exmaple', [COLLEAGUES[1]], [COLLEAGUES[0], COLLEAGUES[2]]],
    ['joy@other.test', [COLLEAGUES[1]], [COLLEAGUES[0], COLLEAGUES[2]]],
    ['salem oregon', ['Salem'], ['Salem Heights', 'New Salem']],
  ],
});

test('a long list is judged in the same way', () => {
  const kinds = ['Clinic', 'Pharmacy', 'Dental Care', 'Opticians'];
  const names = Array.from({ length: 20_000 }, (_, at) => `Branch${at} ${kinds[at % kinds.length]}`);
  const lines = [...names, 'Benton Pharmacy', 'Denton Surgery'];
  expect(search(lines, 'denton pharmacy')).toEqual(['Denton Surgery', 'Benton Pharmacy']);
  expect(search(lines, 'zelda pharmacy')).toEqual([]);
});
