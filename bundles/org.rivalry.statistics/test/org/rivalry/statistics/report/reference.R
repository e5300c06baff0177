# Makes two synthetic studies, and R's statistics of them from their periods on.
# Run in this folder: Rscript reference.R. Needs afex and survival.
suppressMessages({library(afex); library(survival)})

# Marks the periods that count. Outliers are found once, for each participant and clear state.
screen <- function(d, spreads = Inf, centre = mean, spread = sd, max_mixed = 1, max_timeouts = 1, min_s = 0) {
  mixed <- ave(d$duration * (d$state == "mixed"), d$participant, FUN = sum) / ave(d$duration, d$participant, FUN = sum)
  d <- d[mixed <= max_mixed & ave(as.numeric(d$cut), d$participant) <= max_timeouts, ]
  d$kept <- !d$cut & d$duration > min_s
  i <- d$kept & d$state != "mixed"
  if (is.finite(spreads)) d$kept[i] <- ave(d$duration[i], d$participant[i], d$state[i], FUN = function(x) abs(x - centre(x)) <= spreads * spread(x)) == 1
  d$own <- ave(ifelse(d$kept & d$state != "mixed", d$duration, NA), d$participant, FUN = function(x) mean(x, na.rm = TRUE))
  d
}

rivalry_measures <- function(d) {
  clear <- d[d$state != "mixed", ]; x <- clear$duration[clear$kept]; n <- nrow(clear)
  from <- which(clear$kept[-n] & clear$trial[-n] == clear$trial[-1]); back <- sum(clear$state[from] == clear$state[from + 1])
  p <- from[clear$kept[from + 1]]; a <- clear$duration[p]; b <- clear$duration[p + 1]
  stratum <- paste(clear$cell[p], clear$state[p], clear$state[p + 1]); minutes <- sum(d$duration[d$kept]) / 60
  c(clear_mean_s = mean(x), clear_geomean_s = exp(mean(log(x))), clear_normalized = mean(x) / d$own[1],
    mixed_share = sum(d$duration[d$state == "mixed"]) / sum(d$duration), return_share = back / length(from),
    alternations_per_min = (length(x) - back) / minutes, returns_per_min = back / minutes,
    successive_r = cor(a, b), successive_r_adjusted = cor(a - ave(a, stratum), b - ave(b, stratum)))
}

bcfs_measures <- function(d) {
  w <- d[d$kept | d$cut, ]; x <- d$duration[d$kept]
  c(suppression_mean_s = mean(x), suppression_geomean_s = exp(mean(log(x))), suppression_normalized = mean(x) / d$own[1],
    suppression_timeout_share = mean(d$cut), suppression_mean_at_limit_s = mean(w$duration),
    suppression_km_median_s = unname(quantile(survfit(Surv(duration, !cut) ~ 1, w), 0.5)$quantile))
}

# Each participant's measures at each combination of some factors.
aggregated <- function(d, factors, measures) do.call(rbind, lapply(split(d, d[c("participant", factors)], drop = TRUE),
  function(part) data.frame(part[1, c("participant", factors), drop = FALSE], t(measures(part)))))

# A line for each row of the product's tables: the table, the row's keys, and some of its numbers.
statistics <- function(d, factors, between, measures) {
  lines <- c(); d$cell <- do.call(paste, d[factors])
  put <- function(table, keys, x) lines <<- c(lines, paste(table, paste(names(keys), keys, sep = "=", collapse = ","),
    paste(names(x), ifelse(is.na(x), "NaN", sprintf("%.12g", x)), sep = "=", collapse = ","), sep = ";"))
  cells <- aggregated(d, factors, measures); levels <- lapply(setNames(factors, factors), function(f) aggregated(d, f, measures))
  for (m in setdiff(names(cells), c("participant", factors))) {
    cells$y <- cells[[m]]; within <- setdiff(factors, between)
    if (length(unique(na.omit(round(cells$y, 9)))) < 2) next
    fit <- suppressWarnings(suppressMessages(aov_ez("participant", "y", cells, between = between, within = if (length(within)) within)))
    plain <- anova(fit, correction = "none"); gg <- anova(fit, correction = "GG"); used <- cells[cells$participant %in% fit$data$long$participant & !is.na(cells$y), ]
    for (e in rownames(plain)) put("anova", c(measure = m, effect = paste(intersect(factors, strsplit(e, ":")[[1]]), collapse = ":")),
      c(df1 = plain[e, 1], df2 = plain[e, 2], f = plain[e, "F"], p = plain[e, "Pr(>F)"], epsilon = gg[e, 1] / plain[e, 1],
        p_corrected = gg[e, "Pr(>F)"], eta_squared_g = plain[e, "ges"], participants = length(unique(used$participant))))
    for (cell in split(used, used[factors])) put("cells", c(sapply(cell[1, factors, drop = FALSE], as.character), measure = m), c(mean = mean(cell$y), sd = sd(cell$y)))
    for (f in factors) {
      wide <- tapply(levels[[f]][[m]], levels[[f]][c("participant", f)], mean); pairs <- combn(colnames(wide), 2); paired <- !f %in% between
      if (!paired && grepl("normalized", m)) next
      tests <- apply(pairs, 2, function(two) t.test(wide[, two[2]], wide[, two[1]], paired = paired))
      holm <- p.adjust(sapply(tests, `[[`, "p.value"), "holm")
      for (i in seq_along(tests)) with(tests[[i]], {
        x <- wide[, pairs[1, i]]; y <- wide[, pairs[2, i]]
        size <- if (paired) c(d_z = mean(y - x, na.rm = TRUE) / sd(y - x, na.rm = TRUE)) else
          c(d = unname(-diff(estimate)) / sqrt((var(x, na.rm = TRUE) + var(y, na.rm = TRUE)) / 2))
        put("comparisons", c(factor = f, measure = m, first = pairs[1, i], second = pairs[2, i]),
          c(statistic, parameter, p = p.value, p_holm = holm[i], ci_low = conf.int[1], size))
      })
    }
  }
  if (identical(measures, bcfs_measures)) for (f in factors) for (part in split(d, d[[f]])) {
    w <- part[part$kept | part$cut, ]; keys <- c(factor = f, level = as.character(part[1, f]))
    median <- unname(unlist(quantile(survfit(Surv(duration, !cut) ~ 1, w), 0.5)))
    put("timeouts", keys, c(share = mean(part$cut), mean_at_limit_s = mean(w$duration), km_median_s = median[1], ci_low = median[2], ci_high = median[3]))
    fit <- survreg(Surv(duration, !cut) ~ 1, w, dist = "lognormal", control = survreg.control(rel.tolerance = 1e-13))
    put("censored_fits", c(keys, parameter = "sigma"), c(estimate = fit$scale, log_likelihood = fit$loglik[1]))
  }
  lines
}

if (sys.nframe() == 0) {
  set.seed(2)
  save <- function(name, d, lines) {
    write.csv(d, paste0(name, ".csv"), row.names = FALSE, quote = FALSE); writeLines(lines, paste0(name, "-r.txt"))
  }
  groups <- rep(c("control", "patient"), c(5, 4))

  # p2 lacks a contrast, and p9 sees mostly mixtures.
  d <- do.call(rbind, lapply(1:9, function(p) do.call(rbind, lapply(setdiff(1:3, if (p == 2) 3), function(level) {
    state <- "left"
    while (length(state) < 24) state <- c(state, sample(setdiff(c("left", "right", "mixed"), tail(state, 1)), 1))
    size <- ifelse(state == "mixed", if (p == 9) 9 else 0.6, (2 + p / 4) / sqrt(level))
    data.frame(participant = paste0("p", p), trial = level, group = groups[p], contrast = level / 4, state = state,
      duration = round(0.05 + size * rlnorm(24, 0, 0.6), 2), cut = 1:24 == 24)
  }))))
  save("rivalry", d, statistics(screen(d, 2.5, max_mixed = 0.4, min_s = 0.255), c("contrast", "group"), "group", rivalry_measures))

  # p1 times out often.
  d <- expand.grid(repeated = 1:9, face = c("inverted", "upright"), emotion = c("fearful", "neutral"), p = 1:9)
  wait <- with(d, rlnorm(nrow(d), 0.9 + 0.9 * (p == 1) + p / 40 - 0.3 * (face == "upright"), 0.55))
  d <- with(d, data.frame(participant = paste0("p", p), trial = 1:36, group = groups[p], face, emotion, state = "suppression",
    duration = pmin(6, round(wait, 2)), cut = wait >= 6))
  save("bcfs", d, statistics(screen(d, 2, median, mad, max_timeouts = 0.3), c("face", "group", "emotion"), "group", bcfs_measures))
}
