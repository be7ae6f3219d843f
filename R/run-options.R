# Dynare's commands and their options: those that rudsge reads, those that change no number, and
# those that ask for output that it does not give. Any other keeps its command from running.

option_words <- function(...) {
  unlist(strsplit(c(...), " ", fixed = TRUE))
}

display_only_options <- option_words(
  "nograph graph nodisplay graph_format tex irf_plot_threshold dr_display_tol colormap dirname",
  "plot_priors posterior_nograph posterior_graph silent_optimizer nodiagnostic fig_name",
  "no_posterior_kernel_density contemporaneous_correlation selected_variables_only",
  "consider_all_endogenous consider_all_endogenous_and_auxiliary detail_plot interactive max_nrows"
)

algorithm_options <- option_words(
  "maxit tolf tolx solve_algo markowitz qz_zero_threshold k_order_solver aim_solver replic",
  "sylvester sylvester_fixed_point_tol dr dr_cycle_reduction_tol dr_logarithmic_reduction_tol",
  "dr_logarithmic_reduction_maxiter lyapunov lyapunov_fixed_point_tol lyapunov_doubling_tol",
  "lyapunov_srs_tol schur_vec_tol opt_algo optim huge_number lik_algo kalman_algo kalman_tol",
  "diffuse_filter diffuse_kalman_tol fast_kalman_filter smoother_redux analytic_derivation",
  "analytic_derivation_mode use_univariate_filters_if_singularity_is_detected cova_compute",
  "keep_kalman_algo_if_singularity_is_detected rescale_prediction_error_covariance",
  "use_penalized_objective_for_hessian no_init_estimation_check_first_obs mh_jscale mh_recover",
  "mh_init_scale mh_init_scale_factor mh_tune_jscale mh_tune_guess mcmc_jumping_covariance",
  "posterior_sampling_method posterior_sampler_options posterior_max_subsample_draws",
  "additional_optimizer_steps homotopy_mode homotopy_steps homotopy_force_continue",
  "dr_algo simul simul_algo simul_seed"
)

further_output_options <- option_words(
  "spectral_density simul_replic filtered_vars filter_step_ahead filter_covariance",
  "filter_decomposition smoothed_state_uncertainty updated_variables with_epilogue mode_check",
  "mode_check_neighbourhood_size mode_check_symmetric_plots mode_check_number_of_points",
  "taper_steps geweke_interval raftery_lewis_diagnostics raftery_lewis_qrs write_xls"
)

# `reads` stay in force for later commands, as in Dynare's `options_`. `own` hold for one command.
known_commands <- function() {
  command <- function(carry_out, reads = "", own = "") {
    reads <- option_words(reads, "noprint print")
    list(carry_out = carry_out, reads = reads, own = option_words(own))
  }
  simulation <- c(
    "ar drop periods hp_filter one_sided_hp_filter bandpass_filter irf irf_shocks relative_irf",
    "filtered_theoretical_moments_grid hp_ngrid nocorr nodecomposition nofunctions nomoments",
    "conditional_variance_decomposition pruning loglinear linear qz_criterium partial_information"
  )
  data <- "datafile xls_sheet xls_range first_obs nobs prefilter loglinear logdata lik_init"
  estimation <- c(
    data, "presample mode_compute mode_file mh_replic mh_nblocks mh_drop sub_draws prior_trunc",
    "conf_sig mh_conf_sig bayesian_irf irf irf_shocks relative_irf moments_varendo ar smoother",
    "conditional_variance_decomposition nodecomposition forecast consider_only_observed",
    "qz_criterium"
  )
  c(
    list(
      steady = command(run_steady, "nocheck"), check = command(run_check),
      resid = command(run_resid, own = "non_zero"),
      model_info = command(run_model_info), model_diagnostics = command(run_model_diagnostics),
      stoch_simul = command(run_stoch_simul, simulation, "order"),
      osr = command(run_osr, simulation, "order"),
      estimation = command(run_estimation, estimation, "order"),
      calib_smoother = command(run_calib_smoother, c(data, "parameter_set")),
      shock_decomposition = command(
        run_shock_decomposition, c(data, "parameter_set init_state"), "use_shock_groups"
      ),
      plot_shock_decomposition = command(run_plot_decomposition, own = "use_shock_groups"),
      forecast = command(run_forecast, "periods conf_sig"),
      conditional_forecast = command(
        run_conditional_forecast, own = "parameter_set controlled_varexo periods conf_sig"
      ),
      plot_conditional_forecast = command(run_plot_forecast, own = "periods")
    ),
    lapply(latex_writers, function(writer) command(run_latex, own = "write_equation_tags"))
  )
}

# They only prepare a command that rudsge lacks and names, or say how Dynare should compile.
preparing_statements <- option_words(
  "external_function compilation_setup planner_objective mshocks init2shocks irf_calibration",
  "moment_calibration matched_moments matched_irfs matched_irfs_weights svar_identification",
  "unit_root_vars homotopy_setup"
)

lacking_feature <- function(name) {
  features <- c(
    "^(simul|perfect_foresight|extended_path)" = "perfect-foresight simulation",
    "^(ramsey|discretionary|evaluate_planner)" = "Ramsey or discretionary policy",
    "^occbin" = "OccBin"
  )
  found <- features[vapply(names(features), grepl, NA, name)]
  if (length(found) > 0L) found[[1L]] else "this command"
}

# Commands that rudsge lacks, and on which no other depends.
only_reports <- option_words(
  "simul perfect_foresight_setup perfect_foresight_solver extended_path identification rplot",
  "dynare_sensitivity sensitivity model_comparison bvar_density bvar_forecast dynatype dynasave",
  "realtime_shock_decomposition initial_condition_decomposition squeeze_shock_decomposition",
  "save_params_and_steady_state print_bytecode_dynamic_model print_bytecode_static_model",
  "evaluate_planner_objective prior_function posterior_function generate_irfs epilogue set_time"
)

# The work that cannot go on if this command is not run, or NULL if nothing depends on it.
work_that_needs <- function(name) {
  if (name %in% c("smoother2histval", "histval_file")) {
    "history"
  } else if (name == "data") {
    "filter"
  } else if (!name %in% c(only_reports, setdiff(names(known_commands()), c("estimation", "osr")))) {
    "model"
  }
}

options_in_force <- function(run, statement, command) {
  given <- statement$options
  keep_options(run, given[names(given) %in% command$reads])
  others <- setdiff(names(given), c(command$reads, command$own))
  known <- c(display_only_options, algorithm_options, further_output_options)
  lacking <- setdiff(others, known)
  if (length(lacking) > 0L) {
    hint <- did_you_mean(lacking[1L], c(command$reads, command$own, known))
    stop_rudsge(
      "unsupported", "rudsge does not have the option ", name_list(lacking), ".",
      if (nchar(lacking[1L]) > 3L) hint
    )
  }
  note_options <- function(group, text) {
    named <- intersect(others, group)
    if (length(named) > 0L) note_command(run, text, name_list(named, 40L), ".")
  }
  note_options(display_only_options, "For display only, and changing no number: ")
  note_options(algorithm_options, "rudsge has its own algorithms, and needs no ")
  further <- intersect(others, further_output_options)
  if (length(further) > 0L) {
    warn_rudsge("unsupported", "rudsge does not give the output of ", name_list(further), ".")
  }
  utils::modifyList(run$options, given[names(given) %in% command$own])
}

# What MATLAB lines such as `options_.irf = 20;` have assigned since the last command.
take_assigned_options <- function(run) {
  script <- run$script
  assigned <- script$options
  script$options <- list()
  if (isTRUE(script$replaces_options) && length(run$options) > 0L) {
    warn_rudsge(
      "unsupported", "The file assigns `options_` as a whole, but in rudsge earlier options stay ",
      "in force: ", name_list(names(run$options)), ". Set them one by one."
    )
  }
  script$replaces_options <- FALSE
  names <- sub("^mh_nblck$", "mh_nblocks", names(assigned))
  is_read <- names %in% unlist(lapply(known_commands(), `[[`, "reads"))
  for (k in which(is_read)) {
    value <- assigned_option_value(assigned[[k]])
    if (is.list(value)) {
      run$obstacles$model <- paste0("the assignment to `options_.", names[k], "`")
      next
    }
    if (names[k] == "nobs") run$last_nobs <- NULL
    run$options[[names[k]]] <- if (length(value) > 0L) value
    stale <- paste0("`options_.", names(assigned)[k], "` is not applied.")
    script$notes <- script$notes[!endsWith(script$notes, stale)]
  }
  idle <- option_words(
    display_only_options, algorithm_options, "order steadystate steady debug verbosity solve_tolf",
    "solve_tolx dynatol console_mode nointeractive riccati_tol threads simul"
  )
  others <- names[!is_read & !tolower(names) %in% idle]
  if (length(others) > 0L) {
    warn_rudsge(
      "unsupported", "rudsge does not apply ", name_list(paste0("options_.", others)),
      ", which the file sets further up."
    )
  }
}

# Names may be cells or padded rows, and `''` unsets an option. Any other list stays one.
assigned_option_value <- function(value) {
  if (is_cell(value) && all(vapply(value, is.character, NA))) {
    value <- as.character(unlist(value))
  }
  if (is.character(value)) setdiff(deblanked(value), "") else as.vector(value)
}

keep_options <- function(run, given) {
  if (isTRUE(given[["print"]])) {
    given$noprint <- FALSE
  }
  names(given)[names(given) == "hp_ngrid"] <- "filtered_theoretical_moments_grid"
  # A bare `bandpass_filter` keeps the band of an earlier command.
  if (isTRUE(given$bandpass_filter) && is.numeric(run$options$bandpass_filter)) {
    given$bandpass_filter <- NULL
  }
  run$options[names(given)] <- given
}

# `[[` because `$` would take `irf` for `irf_shocks`.
option_value <- function(options, name, default = NULL) {
  if (is.null(options[[name]])) default else options[[name]]
}

option_is_on <- function(options, name, default = FALSE) {
  value <- option_value(options, name, default)
  if (length(value) != 1L || is.na(value)) {
    stop_argument(name, "one value", value)
  }
  !tolower(value) %in% c("0", "false")
}

option_count <- function(options, name, default, min = 0L, max = 1e7) {
  check_count(option_value(options, name, default), min = min, max = max, name = name)
}

# A share such as 0.9, as a level in per cent.
option_level <- function(options, name, default) {
  share <- option_value(options, name, default)
  if (!is_number(share) || share < 0.01 || share >= 1) {
    stop_argument(name, "a share from 0.01 to under 1", share)
  }
  round(100 * share, 8L)
}
