# Selection from the user's own catalogue, as a German spreadsheet saves it. Its ratings are invented.
method: worm-gearbox
report:
  title: Gurtförderer
  customer: Musterwerk AG
  project: Versand
  number: B-2026-043
  revision: A
  date: 2026-12-21
load: {power: "0,55 kW", speed: 35 U/min}
service: {load_class: I, hours_per_day: 16, starts_per_hour: 20}
catalog: own-ratings.csv
