# A hoist on an inverter. It lifts a pallet and comes down empty.
method: gearmotor
language: en
report:
  title: Pallet hoist
  customer: Example Works Ltd
  project: Palletiser
  number: B-2026-062
  revision: A
  date: 2026-12-21
supply: inverter
mechanism: {type: hoist, diameter: 180 mm, mass: 150 kg, counterweight: 300 kg, drag: 150 N, efficiency: 0.93}
moves:
  - {name: Lift, distance: 2.2 m, speed: 0.45 m/s, acceleration: 0.5 m/s², payload: 450 kg, pause: 12 s}
  - {name: Lower, distance: -2.2 m, speed: 0.45 m/s, acceleration: 0.5 m/s², pause: 12 s}
hours_per_day: 16
bearing: separate
catalog: gear-units.csv
