# Munzinger's manual, example 6.2. The MG140 is strong enough but too soft; the variant is the manual's second choice.
method: cam-indexer
report:
  title: Kettenförderer
  customer: Musterwerk AG
  project: Zuführung
  number: B-2026-002
  revision: A
  date: 2026-12-21
motion:
  stations: 6
  index_angle: 120 deg
  index_rate: 60 1/min
  law: MS
load:
  bodies:
    - {name: Kettenrad, shape: cylinder, mass: 35 kg, diameter: 523 mm, count: 2}
    - {name: Werkstück, shape: point, mass: 5 kg, radius: 261.5 mm, count: 6}
    - {name: Kette, shape: point, mass: 50 kg, radius: 261.5 mm}
  friction:
    - {name: Kettenführung, mass: 80 kg, coefficient: 0.3, radius: 261.5 mm}
life: 16000 h
gearbox: MG140-06-120-MS
variants:
  - name: MG152 mit MSC20
    set: {gearbox: MG152-06-120-MSC20, motion.law: MSC20}
expect: warning
