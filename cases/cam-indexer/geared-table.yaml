# Munzinger's manual, example 6.3. The manual passes this unit; with the inertias added up rightly it fails.
method: cam-indexer
report:
  title: Drehteller mit Zwischenübersetzung
  customer: Musterwerk AG
  project: Prüfstation
  number: B-2026-003
  revision: A
  date: 2026-12-21
motion:
  stations: 4
  index_angle: 150 deg
  index_time: 0.1 s
  law: MS
load:
  bodies:
    - {name: Ritzel, shape: cylinder, mass: 10 kg, diameter: 220 mm}
    - {name: Zahnrad, shape: cylinder, mass: 30 kg, diameter: 440 mm, ratio: 2}
    - {name: Hohlwelle, shape: cylinder, mass: 12 kg, diameter: 100 mm, inner_diameter: 80 mm, ratio: 2}
    - {name: Drehteller, shape: cylinder, mass: 15 kg, diameter: 500 mm, ratio: 2}
    - {name: Werkstück, shape: point, mass: 3 kg, radius: 200 mm, count: 8, ratio: 2}
  shafts:
    - {name: Hohlwelle, stiffness: 18.52e6 Nm/rad, ratio: 2}
life: 40000 h
gearbox: MG152-04-150-MS
expect: fail
