# The names that each method had when it was first released. A file that extends it cannot have these.
# Never add a name to a method here: a company's file may use it already, and then keeps it.
# A new method gets its entry when it is released. 'any' has what is taken in every file.

any:
  keys: additions decimal encoding expect extended faults format headings language lower_than_assumed method
    own_tables report required_columns variants
  ratings: basis completed designation faults headings identity implausible label lower_than_assumed name order
    required_columns size source variety
  entries: faults headings lower_than_assumed name required_columns
cam-indexer:
  keys: catalog drive gearbox life load motion reducer torsion_factor
  ratings: dynamic_rating friction_torque housing index_angle inertia law series stations stiffness torque_limit
  results: C_c C_l C_s C_t I_c_min I_t L_h M_W M_c M_c_max M_c_max_life M_d M_f M_i M_r_req M_r_rough M_t M_t_rough
    N N_a N_c P_av P_av_flywheel P_max Q R accel_max alpha f n omega_max t_index
  checks: brake flywheel frequency_ratio holding life table_range torque_limit torsion_factor
cf2:
  keys: catalog gearbox life load motion reducer
  ratings: housing index_angle rated static_torque stations torque_at torque_at_100 torque_at_150 torque_at_200
    torque_at_25 torque_at_300 torque_at_50
  results: J K M_R M_T M_a M_i M_u M_w N_a P accel_max beta n n_s omega_max t_index
  checks: frequency_ratio holding torque
cam-roller:
  keys: cam catalog follower life material reducer roller safety segments
  ratings: diameter dynamic_rating max_speed static_rating width
  results: F_allowed F_max L_10h M_drive P_eq P_max alpha_max n_cam n_eq n_max rho_inner rho_min sigma_flank
    sigma_max
  checks: hertz life lift_off pressure_angle roller_speed static undercut
servo-gearbox:
  keys: accuracy ambient bearing catalog cycle emergency_torque forces gearbox has_forces life load motor move ratio
    shock_factor
  ratings: acceleration_torque axial_force backlash bearing efficiency emergency_torque f hub inertia k1_2 max_speed
    nominal_speed nominal_torque p_2 radial_force ratio stiffness tilting_moment z_2
  results: ED F_2am F_2rm L_h10 M_2km M_2kmax T_1max T_2b_fs T_2m T_2max Z f_s f_z i lambda n_1m n_1max n_2m n_2max
    position_error
  checks: acceleration_torque accuracy ambient axial_force bearing_life emergency_torque heating hub inertia_ratio
    max_speed motor_speed motor_strength motor_torque nominal_speed nominal_torque radial_force shock_factor
    spindle_efficiency tilting_moment
servo-axis:
  keys: accuracy ambient bearing brake catalog gearbox has_unbalance is_direct life loaded_bearing max_inertia_ratio
    mechanism motor motor_catalog motor_series moves ratio shock_factor stage trace
  ratings: acceleration_torque axial_force backlash bearing efficiency emergency_torque f hub inertia k1_2 max_speed
    nominal_speed nominal_torque p_2 price radial_force ratio stiffness tilting_moment z_2
  results: ED E_regen F_2am F_2rm F_max J_L L_h10 M_2km M_2kmax T_1max T_2b_fs T_2m T_2max T_2stop T_limit T_rms
    T_th Z f_s f_z i inertia_ratio n_1m n_1max n_2m n_2max position_error t_cycle
  checks: acceleration_torque accuracy ambient axial_force bearing_life belt_tension brake drive_limit
    emergency_torque heating hub inertia_ratio max_speed motor_heat motor_hold motor_margin motor_overload
    motor_peak motor_speed motor_strength motor_torque nominal_speed nominal_torque radial_force shock_factor smooth
    spindle_efficiency tilting_moment
worm-gearbox:
  keys: catalog gearbox load motor service speed_tolerance
  ratings: efficiency input_speed rated_torque ratio
  results: P_1 P_loss P_motor T T_req f_1 f_2 f_3 f_4 i n_2
  checks: input_speed speed starting_torque temperature torque
gearmotor:
  keys: ambient base_frequency bearing brake brake_torque catalog cooling gear_series gearbox hours_per_day load_class
    mechanism motor motor_catalog moves running service_factor speed_tolerance stage supply
  ratings: efficiency inertia input_speed kind max_frame max_speed min_frame peak_torque radial_force rated_torque
    ratio series stages
  results: E_brake E_regen F_R J_L P_1 T_1max T_2 T_2max T_2stop T_B T_th Z f_B f_a n_1max n_2 phi_stop s_stop t_cycle
    t_start phi_start_stop
  checks: ambient belt_tension brake brake_energy counterweight emergency_belt emergency_torque frame gear_peak
    gear_protection inertia input_speed motor_heat motor_load motor_peak motor_start move_time radial_force
    service_factor slack_rope speed start_belt start_time starts torque wheel_slip brake_peak cam_brake cycle_time stopping
rolling-bearing:
  keys: catalog life load_factor loads part static_safety type
  ratings: dynamic_rating f_0 max_speed static_rating x x_0 y y_0 y_1
  results: F_a_max L_10h P_m n_m n_max s_0
  checks: axial_load life load_range speed static_safety
parallel-key:
  keys: application_factor depth direction form height keys length shaft torque width yield_strength
  results: T_eq h_tr l_g l_tr p p_allow phi
  checks: pressure
ball-screw:
  keys: catalog length life load_factor loads mounting part static_safety
  ratings: dynamic_rating lead max_speed root_diameter static_rating
  results: F_allow F_m F_max I L_10h f_c k n_allow n_m n_max s_0
  checks: buckling critical_speed life nut_speed static_safety
