# Stop-start duty, cam type 2, a brake, and invented ratings given in the case.
method: cam-indexer
report:
  title: Umsetzarm
  customer: Musterwerk AG
  project: Entnahme
  number: B-2026-004
  revision: A
  date: 2026-12-21
motion:
  stations: 2
  index_angle: 270 deg
  index_time: 0.8 s
  dwell_time: 4 s
  cam_type: 2
load:
  bodies:
    - {name: Arm, shape: block, material: aluminium, length: 900 mm, width: 80 mm, height: 30 mm}
    - {name: Rohr, shape: rod, mass: 1.2 kg, length: 300 mm, diameter: 40 mm, inner_diameter: 32 mm, offset: 250 mm, count: 2}
    - {name: Nabe, shape: cylinder, material: steel, diameter: 120 mm, length: 60 mm}
    - {name: Greifer, shape: given, inertia: 90 kgcm², mass: 4 kg, offset: 420 mm, count: 2}
  work:
    - {name: Schleppkette, force: 40 N, radius: 300 mm}
    - {name: Drehdurchführung, torque: 5 Nm}
  shafts:
    - {name: Abtriebswelle, material: steel, diameter: 50 mm, length: 400 mm}
  holding_torque: 150 Nm
drive:
  flywheel: 0.9 kgm²
  brake_torque: 200 Nm
life: 25000 h
torsion_factor: 1.3
gearbox:
  designation: Beispielgetriebe 125
  series: MP
  size: 125
  stations: 2
  index_angle: 270 deg
  law: MSC20
  dynamic_rating: 420 Nm
  torque_limit: 500 Nm
  inertia: 0.02 kgm²
  basis: example
