# Writes the synthetic files of haven and tidyr beside it, for RDataTest. Run it in this folder.
library(haven)
library(tidyr)
study <- tibble::tibble(
  participant = rep(c("a", "b"), each = 4), condition = rep(rep(c("placebo", "drug"), each = 2), 2),
  trial = rep(rep(1:2, each = 2), 2), state = rep(c("left", "right"), 4), duration = 1:8 + 0.5)
reports <- c("state", "duration")

saveRDS(nest(study, data = -participant), "nested-by-participant.rds")
saveRDS(nest(study, data = all_of(reports)), "nested-by-trial.rds")
saveRDS(nest(nest(study, data = all_of(reports)), trials = -participant), "nested-twice.rds")
saveRDS(dplyr::nest_by(study, participant), "nested-rowwise.rds")
beside <- nest(study, data = -participant)
beside$fit <- list(data.frame(term = "mean", duration = 3), data.frame(term = "mean", duration = 7))
saveRDS(beside[c("participant", "fit", "data")], "nested-beside-summaries.rds")
unnumbered <- nest(study[1:4, c("condition", reports)], data = all_of(reports))
names(unnumbered)[1] <- "picture"
saveRDS(tibble::add_row(unnumbered, picture = "blank", data = list(NULL)), "nested-unnumbered.rds")

saveRDS(tibble::tibble(
  state = labelled(c(1, 2, 1, 3), c(left = 1, right = 2, mixed = 3)),
  duration = labelled(c(2500, 1250, 3000, 4750), label = "Dominance duration (ms)"),
  codes = labelled_spss(c(1, 99, -1, 4), na_values = c(99, -1)),
  range = labelled_spss(c(89, 90, 1e6, 4), na_range = c(90, Inf)),
  letters = labelled_spss(c("a", "X", "Y", "b"), c(first = "a"), na_range = c("X", "Z")),
  tagged = labelled(c(1, tagged_na("a"), NA, 4), c(refused = tagged_na("a"))),
  stata = labelled(c(1, 999, 3, 4), c(Missing = 999))), "haven.rds")
