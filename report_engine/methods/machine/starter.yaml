# Several calculations in one report, with one verdict. Each part is a case file, or a case written here.
method: machine

report:
  title: Montagezelle
  # number: B-17

parts:
  # A file's path is relative to this file:
  #table: table.yaml
  table:
    method: cam-indexer
    motion: {stations: 8, index_angle: 180 deg, index_time: 0.3 s, law: MS}
    load:
      bodies:
        - {name: Drehteller, shape: cylinder, mass: 15 kg, diameter: 500 mm}
    life: 20000 h

  belt:
    method: worm-gearbox
    # =PART.RESULT takes a result of an earlier part. `report-engine check --json` lists their names.
    load: {torque: =table.M_c, speed: 35 rpm}
    service: {load_class: I, hours_per_day: 8}
