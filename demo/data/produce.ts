export const produce = [
  { name: 'Apricot', aisle: 'Fruit', class: 'organic' },
  { name: 'Papaya', aisle: 'Fruit', also: ['pawpaw'], isSoldOut: true },
  { name: 'Peach', aisle: 'Fruit' },
  { name: 'Aubergine', aisle: 'Vegetables', also: ['eggplant', 'brinjal'] },
  { name: 'Courgette', aisle: 'Vegetables', also: ['zucchini'], class: 'organic' },
  { name: 'Peas', aisle: 'Vegetables', isSoldOut: true },
  { name: 'Coriander', aisle: 'Herbs', also: ['cilantro', 'dhania'] },
  { name: 'St. John’s wort', aisle: 'Herbs', class: 'organic' },
];
