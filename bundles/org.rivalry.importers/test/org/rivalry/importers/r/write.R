# Writes the synthetic files beside it, for RDataTest. Run it in this folder, in a UTF-8 locale.
# It needs the packages tibble, data.table, bit64, hms and lubridate. The files are from R 4.2.2.
periods <- data.frame(
  participant = "Zo\u00eb A", trial = 1L,
  state = factor(c("left", "right", "left", "right"), levels = c("right", "unused", "left")),
  duration = c(2.5, 1.25, 3, 4.75))

for (version in 2:3) {
  for (packing in c("gzip", "bzip2", "xz")) {
    save(periods, file = sprintf("%s-%d.rda", packing, version), compress = packing, version = version)
  }
  saveRDS(periods, sprintf("plain-%d.rds", version), compress = FALSE, version = version)
  save(periods, file = sprintf("ascii-%d.rda", version), ascii = TRUE, version = version)
}
writeBin(serialize(periods, NULL, xdr = FALSE), "little-endian.rds")
saveRDS(tibble::as_tibble(periods), "tibble.rds")
saveRDS(data.table::as.data.table(periods, key = "trial"), "data-table.rds")
saveRDS(as.list(periods), "vectors.rds")
saveRDS(as.matrix(periods), "matrix.rds")
latin <- periods
latin$participant <- iconv(latin$participant, "UTF-8", "latin1")
saveRDS(latin, "latin1.rds")
Encoding(latin$participant) <- "unknown"
saveRDS(latin, "unmarked-2.rds", version = 2)

# All that a workspace may hold, before the table. Running any of it would stop R.
local({
  compiled <- compiler::cmpfun(function(x, ...) { f <- function(y = x + 1) stop(y); for (i in x) f(i) })
  box <- new.env(parent = baseenv())
  box$self <- box
  delayedAssign("later", stop("ran"), eval.env = box, assign.env = box)
  environment(compiled) <- box
  others <- list(sum, `if`, quote(a + b), expression(1), as.raw(0:3), 1i, asNamespace("stats"),
                 methods::getClass("numeric")@className, new("externalptr"), pairlist(a = 1), 1:1e6)
  model <- structure(list(model = periods), class = "lm")
  people <- data.frame(name = c("a", "b"), age = c(20, 30))
  save(compiled, box, others, model, people, periods, file = "workspace.RData", compress = FALSE)
  save(compiled, box, others, model, people, periods, file = "workspace-ascii.RData", ascii = TRUE,
       compress = "gzip")
  save(compiled, file = "no-table.rda")
})

pilot <- transform(periods, duration = duration + 1)
save(pilot, periods, file = "two-tables.rda")
saveRDS(list(ann = periods[-1], bob = pilot[-1]), "list-of-tables.rds")

start <- as.POSIXct("2024-03-31 01:59:56", tz = "Europe/Berlin")
kinds <- tibble::tibble(
  state = periods$state, duration = periods$duration,
  minutes = as.difftime(periods$duration / 60, units = "mins"),
  hms = hms::hms(periods$duration), period = lubridate::seconds(periods$duration),
  moment = start + c(0, 2.5, 3.75, 6.75), day = as.Date("2024-05-31") + c(0, 0, 1, NA),
  sequence = 1:4, deferred = as.character(5:8), sorted = sort(c(4, 2, 3, 1)),
  flag = c(TRUE, FALSE, NA, TRUE), count = c(1L, NA, 3L, 4L), word = c("a", NA, "", "b c"),
  level = factor(c("x", NA, "y", "x")), large = bit64::as.integer64(c("9007199254740993", NA, 1, 2)),
  scaled = matrix(1:4), wide = matrix(1:8, 4), imaginary = 1i * 1:4)
saveRDS(kinds, "kinds.rds", compress = FALSE)
saveRDS(tibble::tibble(trial = 1:2, data = list(periods[1:2, 3:4], periods[3:4, 3:4])), "nested.rds")
saveRDS(tibble::tibble(trial = 1:2, state = list(c("left", "right"), c("left", "right")),
                       duration = list(c(2.5, 1.25), c(3, 4.75))), "lists.rds")
