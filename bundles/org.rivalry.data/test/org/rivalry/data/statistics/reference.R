# Makes synthetic samples and R's statistics of them: Rscript reference.R > reference.properties
# Needs afex, survival and numDeriv.
suppressMessages({library(afex); library(survival); library(numDeriv)})
set.seed(1)
cat("# Written by reference.R with", R.version.string, "and afex", format(packageVersion("afex")), "\n")
put <- function(case, key, x) cat(case, ".", key, " = ",
  paste(ifelse(is.na(x), "NaN", sprintf("%.12g", as.numeric(x))), collapse = " "), "\n", sep = "")

# Factors are A, B and C, and the last changes fastest. sizes has one number for each group.
anova_case <- function(case, levels, within, sizes) {
  names(levels) <- LETTERS[seq_along(levels)]
  grid <- function(l) if (length(l)) rev(expand.grid(lapply(rev(l), function(n) factor(1:n)))) else data.frame(none = 1)
  groups <- grid(levels[!within]); cells <- grid(levels[within])
  group <- rep(seq_along(sizes), sizes); n <- length(group); k <- nrow(cells)
  truth <- matrix(rnorm(length(sizes) * k, 3, 0.4), ncol = k)
  y <- round(truth[group, , drop = FALSE] + rnorm(n, 0, 0.6) + matrix(rnorm(n * k), n) %*% diag(seq(0.2, 0.9, length.out = k), k), 2)
  long <- data.frame(id = factor(rep(1:n, each = k)), groups[rep(group, each = k), , drop = FALSE], cells[rep(1:k, n), , drop = FALSE], y = c(t(y)))
  fit <- suppressMessages(aov_ez("id", "y", long, between = if (!all(within)) names(levels)[!within], within = if (any(within)) names(levels)[within]))
  plain <- anova(fit, correction = "none"); gg <- anova(fit, correction = "GG")
  put(case, "levels", levels); put(case, "within", within); put(case, "groups", group - 1); put(case, "values", t(y))
  for (e in rownames(plain)) put(case, paste(sort(strsplit(e, ":")[[1]]), collapse = ""),
    c(unlist(plain[e, c("num Df", "den Df", "F", "Pr(>F)")]), gg[e, "num Df"] / plain[e, "num Df"], gg[e, "Pr(>F)"], plain[e, "ges"]))
}
anova_case("within", 4, TRUE, 9)
anova_case("twoPeople", 2, TRUE, 2)
anova_case("between", 3, FALSE, c(8, 11, 5))
anova_case("groupOfOne", c(3, 3), c(FALSE, TRUE), c(1, 4, 3))
anova_case("mixed", c(3, 3), c(TRUE, FALSE), c(8, 11, 5))
anova_case("balanced", c(2, 3), c(FALSE, TRUE), c(6, 6))
anova_case("threeWithin", c(2, 3, 3), c(TRUE, TRUE, TRUE), 8)
anova_case("twoWithin", c(3, 2, 2), c(TRUE, FALSE, TRUE), c(7, 4))
anova_case("twoBetween", c(2, 4, 3), c(FALSE, TRUE, FALSE), c(3, 5, 2, 4, 6, 3))
anova_case("threeBetween", c(2, 2, 3), c(FALSE, FALSE, FALSE), c(3, 2, 4, 1, 5, 3, 2, 2, 4, 3, 2, 6))

test_case <- function(case, x, y, expected) { put(case, "first", x); put(case, "second", y); put(case, "test", expected) }
parts <- function(t) c(t$statistic, t$parameter, t$p.value, t$conf.int)
x <- round(rnorm(12, 3, 0.5), 2); y <- round(x + rnorm(12, 0.4, 0.7), 2)
test_case("paired", x, y, parts(t.test(y, x, paired = TRUE)))
test_case("welch", replace(x, 6:12, NA), replace(y, 1:5, NA), parts(t.test(y[6:12], x[1:5])))
# Derrick, Russ, Toher and White (2017), with unequal variances. No package of Debian's has it.
a <- x[1:8]; b <- y[5:12]; na <- 4; nb <- 4; nc <- 4
se <- sqrt(var(a) / 8 + var(b) / 8 - 2 * cor(x[5:8], y[5:8]) * sd(a) * sd(b) * nc / 64)
df <- nc - 1 + (t.test(a, b)$parameter - nc + 1) / (na + nb + 2 * nc) * (na + nb)
d <- mean(b) - mean(a)
test_case("overlapping", replace(x, 9:12, NA), replace(y, 1:4, NA), c(d / se, df, 2 * pt(-abs(d / se), df), d + c(-1, 1) * qt(0.975, df) * se))

censored_case <- function(case, time, limit) {
  ended <- time < limit; time <- pmin(time, limit); s <- Surv(time, ended)
  put(case, "ended", sort(time[ended])); put(case, "censored", sort(time[!ended]))
  km <- survfit(s ~ 1)
  put(case, "survival", km$surv); put(case, "low", km$lower); put(case, "high", km$upper)
  put(case, "median", unlist(quantile(km, 0.5)))
  wald <- function(value, variance) value + c(0, -1, 1) * qnorm(0.975) * sqrt(variance)
  ln <- survreg(s ~ 1, dist = "lognormal", control = survreg.control(rel.tolerance = 1e-13, maxiter = 200))
  put(case, "lognormal", c(wald(coef(ln), ln$var[1, 1]), exp(wald(log(ln$scale), ln$var[2, 2])), -ln$loglik[1]))
  nll <- function(p) -sum(dgamma(time[ended], exp(p[1]), scale = exp(p[2]), log = TRUE),
    pgamma(time[!ended], exp(p[1]), scale = exp(p[2]), lower.tail = FALSE, log.p = TRUE))
  p <- optim(log(c(mean(time)^2 / var(time), var(time) / mean(time))), nll, control = list(reltol = 1e-14, maxit = 5000))$par
  curvature <- function(p) hessian(function(d) nll(p + d), c(0, 0), method.args = list(eps = 0.05))
  for (i in 1:3) p <- p - solve(curvature(p), grad(nll, p))
  v <- solve(curvature(p))
  put(case, "gamma", c(exp(wald(p[1], v[1, 1])), exp(wald(p[2], v[2, 2])), nll(p)))
}
censored_case("few", round(rlnorm(40, 0.8, 0.5), 1), 4)
censored_case("most", round(rgamma(30, 3, scale = 2), 2), 4)
censored_case("manyLimits", round(rgamma(30, 0.9, scale = 3), 2) + 0.01, round(runif(30, 1, 6), 1))
censored_case("exactlyHalf", c(1, 2, 3, 9, 9, 9), 6)
censored_case("restsAtHalf", c(1, 2, 3, 4, 5, 9), 6)
censored_case("farLimit", c(round(rgamma(60, 200, scale = 0.01), 2), 99), 30)
