# A template: one entry for each row of the table beside it.
$each: { $file: ./_berths.csv }
$item:
  title: 'Berth {{ item.number }}'
  detail: '{{ item.use }}, {{ item.depth }} m deep'
