# Makes reference.json: a small seeded study, and what R finds in it. The tests read the JSON and do not need R.
#   Rscript reference.R > reference.json     (R 4.2 with car, mvtnorm and jsonlite)
suppressMessages(library(car))
set.seed(11)
n <- 48
d <- data.frame(g = sample(1:4, n, TRUE), h = sample(1:2, n, TRUE), x1 = round(rnorm(n, 50, 10)))
d <- within(d, {
  x2 <- round(x1 * .3 + rnorm(n, 0, 3))
  x3 <- sample(1:7, n, TRUE)
  y <- round(10 + .3 * x1 + .9 * x3 + 3 * g + (g == 3) * h * 2 + rnorm(n, 0, 1 + g), 1)
  t2 <- round(y + 2 + h + rnorm(n, 0, 2), 1)
  t3 <- round(y * .8 + 9 + rnorm(n, 0, 4), 1)
  t4 <- round(y * .7 + 14 + g + rnorm(n, 0, 3), 1)
  p <- rbinom(n, 1, plogis((x1 - 50) / 6 + (g - 2.5) * .7))
  v <- round(runif(n, .5, 3), 2)
})
out <- list(data = as.list(d))
d$G <- factor(d$g)
d$H <- factor(d$h)
options(contrasts = c("contr.sum", "contr.poly"))
put <- function(name, ...) out[[name]] <<- I(unname(unlist(list(...))))
root <- function(f, range) uniroot(f, range, tol = 1e-12)$root
deltas <- function(t, df) suppressWarnings(sapply(c(.975, .025), function(q) root(function(x) pt(t, df, x) - q, t + c(-4, 4))))
hedges <- function(df) gamma(df / 2) / (sqrt(df / 2) * gamma((df - 1) / 2))
effect <- function(difference, s, k, df) c(s, difference / s, k * deltas(difference / s / k, df))

# T-TEST
a <- d$y[d$h == 1]; b <- d$y[d$h == 2]; k <- sqrt(1 / length(a) + 1 / length(b))
pooled <- effect(mean(a) - mean(b), sigma(lm(y ~ H, d)), k, n - 2)
put("independent d", pooled)
put("independent g", pooled * hedges(n - 2)^c(-1, 1, 1, 1))
put("glass", effect(mean(a) - mean(b), sd(b), k, length(b) - 1))
put("welch t", with(t.test(a, b, conf.level = .95), c(statistic, parameter, p.value / 2, p.value, -diff(estimate), stderr, conf.int)))
put("one-sample d", effect(mean(d$y) - 35, sd(d$y), n^-.5, n - 1))
paired <- effect(mean(d$y - d$t3), sd(d$y - d$t3), n^-.5, n - 1)
put("paired SD", paired)
for (s in list(list("CORRECTED_SD", sd(d$y - d$t3) / sqrt(2 - 2 * cor(d$y, d$t3))), list("AVERAGE", sqrt((var(d$y) + var(d$t3)) / 2))))
  put(paste("paired", s[[1]]), s[[2]], paired[-1] * paired[1] / s[[2]])

# ONEWAY
one <- anova(lm(y ~ G, d)); mse <- one[2, 3]; f <- one[1, 4]
m <- tapply(d$y, d$G, mean); s2 <- tapply(d$y, d$G, var); size <- c(table(d$G))
put("welch", with(oneway.test(y ~ G, d), c(statistic, parameter, p.value)))
share <- (1 - size / n) * s2; bf <- c(one[1, 2] / sum(share), 3, sum(share)^2 / sum(share^2 / (size - 1)))
put("brown-forsythe", bf, pf(bf[1], 3, bf[3], lower.tail = FALSE))
lambda <- sapply(c(.975, .025), function(q) root(function(x) pf(f, 3, n - 4, x) - q, c(0, 300)))
put("eta", one[1, 2] / sum(one[, 2]), lambda / (lambda + n))
put("omega", (f - 1) / (f + (n - 4) / 3), 3 * (f - 1) / (3 * (f - 1) + n), (f - 1) / (f - 1 + n))
put("levene", leveneTest(y ~ G, d, center = mean)[1, 2], leveneTest(y ~ G, d)[1, 2])
distance <- abs(d$y - ave(d$y, d$G, FUN = median)); u <- tapply(distance, d$G, var) * (size - 1)
put("adjusted df", sum(u)^2 / sum(u^2 / (size - 1)))
trimmed <- function(v) mean(rep(v, each = 20), trim = .05)
put("trimmed levene", leveneTest(y ~ G, d, center = trimmed)[1, 2])
weights <- c(-1, -1, 1, 1)
put("contrast d", effect(sum(weights * m), sqrt(mse), sqrt(sum(weights^2 / size)), n - 4))
put("trend", anova(lm(y ~ g + I(g^2) + G, d))[1:2, 2])
put("unweighted trend", summary(lm(y ~ ordered(g), d))$coefficients[2:3, 3]^2)
put("variance component", (one[1, 3] - mse) / ((n - sum(size^2) / n) / 3))
part <- s2[1:2] / size[1:2]; se <- sqrt(sum(part)); df <- sum(part)^2 / sum(part^2 / (size[1:2] - 1)); gap <- m[[1]] - m[[2]]
put("Games-Howell", gap, se, ptukey(abs(gap) / se * sqrt(2), 4, df, lower.tail = FALSE), gap + c(-1, 1) * se * qtukey(.95, 4, df) / sqrt(2))
put("Tamhane", gap, se, 1 - (1 - 2 * pt(-abs(gap) / se, df))^6, gap + c(-1, 1) * se * qt((1 + .95^(1 / 6)) / 2, df))
put("Dunnett C", gap, se, gap + c(-1, 1) * se * sum(part * qtukey(.95, 4, size[1:2] - 1)) / sum(part) / sqrt(2))
modulus <- function(q, df) integrate(function(x) (2 * pnorm(q * sqrt(x / df)) - 1)^6 * dchisq(x, df), 0, Inf, rel.tol = 1e-11)$value
byModulus <- function(se, scale, df) c(gap, se, 1 - modulus(abs(gap) / scale, df), gap + c(-1, 1) * scale * root(function(q) modulus(q, df) - .95, c(1, 6)))
put("Dunnett T3", byModulus(se, se, df))
se <- sqrt(mse * sum(1 / size[1:2]))
put("Hochberg", byModulus(se, se, n - 4))
put("Gabriel", byModulus(se, sum(sqrt(mse / 2 / size[1:2])), n - 4))
loading <- sqrt(size[-1] / (size[-1] + size[1])); correlation <- outer(loading, loading); diag(correlation) <- 1
inside <- function(low, high) mvtnorm::pmvt(rep(low, 3), rep(high, 3), df = n - 4, corr = correlation, maxpts = 2e6, abseps = 1e-7)[1]
put("Dunnett", 1 - inside(-abs(gap) / se, abs(gap) / se), 1 - inside(-Inf, -gap / se))
q <- abs(gap) / sqrt(mse * mean(1 / size))
put("subset of the two lowest", ptukey(q, c(4, 2, 2), n - 4, lower.tail = FALSE), 1 - (1 - 2 * pt(-abs(gap) / se, n - 4))^2)

q <- abs(gap) / sqrt(mse / min(size[1:2]))
put("ryan range", 1 - ptukey(q, 2, n - 4)^2)

# REGRESSION
put("correlation", cor(d$y, d$x2), cov(d$y, d$x2), cor.test(d$y, d$x2, alternative = "greater")$p.value, cov(d$y, d$x2) * (n - 1), n)
small <- lm(y ~ x1, d); fit <- lm(y ~ x1 + x2 + x3, d); X <- model.matrix(fit)
put("change", summary(fit)$r.squared - summary(small)$r.squared, with(anova(small, fit), c(F[2], 2, n - 4, `Pr(>F)`[2])))
rest <- function(name) resid(lm(d[[name]] ~ x1 + x2, d))
put("x3", summary(fit)$coefficients[4, 1:2], coef(lm(scale(y) ~ scale(X[, -1]), d))[4], summary(fit)$coefficients[4, 3:4], confint(fit, level = .9)[4, ],
    cor(d$y, d$x3), cor(rest("y"), rest("x3")), cor(d$y, rest("x3")), 1 / vif(fit)[3], vif(fit)[3])
more <- lm(scale(y) ~ scale(x1) + scale(x2), d)
put("excluded", summary(more)$coefficients[3, c(1, 3, 4)], cor(resid(small), resid(lm(x2 ~ x1, d))), vif(more)[2]^c(-1, 1, -1))
put("covariances", vcov(fit)[-1, -1])
svd <- svd(X / rep(sqrt(colSums(X^2)), each = n)); phi <- t(svd$v^2) / svd$d^2
put("collinearity", svd$d[4]^2, svd$d[1] / svd$d[4], phi[4, ] / colSums(phi))
put("durbin-watson", durbinWatsonTest(resid(fit)))
put("selection", extractAIC(small)[2], extractAIC(small, scale = sigma(fit)^2)[2], extractAIC(small, k = log(n))[2])
first <- function(...) lapply(list(...), head, 5)
cases <- function(fit, w = 1) {
  hat <- hatvalues(fit); mean <- predict(fit, interval = "confidence", se.fit = TRUE)
  first(PRE_1 = fitted(fit), RES_1 = resid(fit), SRE_1 = rstandard(fit), SDR_1 = rstudent(fit), DRE_1 = resid(fit) / (1 - hat),
    ADJ_1 = d$y - resid(fit) / (1 - hat), SEP_1 = mean$se.fit, COO_1 = cooks.distance(fit), COV_1 = covratio(fit), SDF_1 = dffits(fit),
    DFB0_1 = dfbeta(fit)[, 1], DFB2_1 = dfbeta(fit)[, 3], SDB1_1 = dfbetas(fit)[, 2], LMCI_1 = mean$fit[, 2],
    UICI_1 = suppressWarnings(predict(fit, interval = "prediction", weights = w)[, 3]))
}
out$saved <- c(cases(fit), first(LEV_1 = hatvalues(fit) - 1 / n, MAH_1 = mahalanobis(X[, -1], colMeans(X[, -1]), cov(X[, -1])),
  ZPR_1 = c(scale(fitted(fit))), ZRE_1 = resid(fit) / sigma(fit), DFF_1 = rowSums(X * dfbeta(fit))))
out$`saved, weighted` <- cases(lm(y ~ x1 + x2 + x3, d, weights = v), d$v)
put("partial plot", head(rest("x3"), 3), head(rest("y"), 3))
put("origin", summary(lm(y ~ 0 + x1 + x3, d))$adj.r.squared)
put("constant", summary(lm(y ~ x1 + x2, d[1:8, ]))$coefficients[1, 4])
put("selected", coef(lm(y ~ x1, d, subset = h == 1)), predict(lm(y ~ x1, d, subset = h == 1), d)[1:3])
gaps <- transform(d, x1 = replace(x1, 1:4, NA), x3 = replace(x3, 4:9, NA))[c("y", "x1", "x3")]
r <- cor(gaps, use = "pairwise"); spread <- sapply(gaps, sd, na.rm = TRUE)
put("pairwise", solve(r[-1, -1], r[-1, 1]) * spread[1] / spread[-1])
put("substituted", coef(lm(y ~ ., as.data.frame(lapply(gaps, function(v) replace(v, is.na(v), mean(v, na.rm = TRUE)))))))
forward <- lm(y ~ 1, d); entered <- c()
repeat {
  tests <- add1(forward, ~ x1 + x2 + x3 + g + h + v, test = "F"); best <- which.max(tests$`F value`)
  if (tests$`Pr(>F)`[best] > .05) break
  entered <- c(entered, rownames(tests)[best]); forward <- update(forward, paste("~ . +", rownames(tests)[best]))
}
put("forward", entered)
backward <- lm(y ~ x1 + x2 + x3 + g + h + v, d); removed <- c()
repeat {
  tests <- drop1(backward, test = "F"); worst <- which.min(tests$`F value`)
  if (tests$`Pr(>F)`[worst] < .1) break
  removed <- c(removed, rownames(tests)[worst]); backward <- update(backward, paste("~ . -", rownames(tests)[worst]))
}
put("backward", removed)

# GLM
model <- lm(y ~ x1 + G * H, d)
put("type 1", anova(model)[1:4, 2]); put("type 2", Anova(model)[1:4, 1]); put("type 3", Anova(model, type = 3)[1:5, 1])
put("slopes", Anova(lm(y ~ G * x1, d), type = 3)[1:4, 1])
put("nested", Anova(lm(y ~ G / H, d), type = 3)[2:3, 1])
f <- Anova(model, type = 3)["H", 3]
put("power", f / (f + n - 9), f, pf(qf(.95, 1, n - 9), 1, n - 9, f, lower.tail = FALSE))
put("parameters", summary(lm(y ~ x1 + G * H, d, contrasts = list(G = "contr.SAS", H = "contr.SAS")))$coefficients[1:3, 1:2])
grid <- model.matrix(~ x1 + G * H, expand.grid(G = factor(1:4), H = factor(1:2), x1 = mean(d$x1)))
L <- (grid[1:4, ] + grid[5:8, ]) / 2
linear <- function(l) c(sum(l * coef(model)), sqrt(c(l %*% vcov(model) %*% l)))
put("marginal means", t(apply(L, 1, linear)))
pair <- linear(L[1, ] - L[3, ])
put("marginal pair", pair, 12 * pt(-abs(pair[1] / pair[2]), n - 9), pair[1] + c(-1, 1) * pair[2] * qt(1 - .05 / 12, n - 9))
put("simple effect", linearHypothesis(model, sweep(grid[6:8, ], 2, grid[5, ]))$F[2])
put("helmert", linear(L[1, ] - colMeans(L[-1, ])))
put("residual levene", anova(lm(abs(resid(model)) ~ interaction(G, H), d))[1, 4])
out$`glm saved` <- first(PRE_1 = fitted(model), SRE_1 = rstandard(model), COO_1 = cooks.distance(model), LEV_1 = hatvalues(model))
# With an empty cell, the type III hypothesis of a factor: the cell means are orthogonal to what it adds to the other factor.
holed <- subset(d, !(g == 1 & h == 1)); holed$cell <- interaction(holed$G, holed$H, drop = TRUE)
means <- lm(y ~ 0 + cell, holed); at <- holed[match(levels(holed$cell), holed$cell), ]
added <- function(own, other) {
  contrasts <- resid(lm(model.matrix(own, at)[, -1, drop = FALSE] ~ model.matrix(other, at)))
  linearHypothesis(means, t(contrasts))$`Sum of Sq`[2]
}
put("empty cell", added(~G, ~H), added(~H, ~G), anova(lm(y ~ G * H, holed))[3, 2])
many <- lm(cbind(y, t2, t3) ~ x1 + G, d)
for (test in c("Pillai", "Wilks", "Hotelling-Lawley", "Roy")) put(test, unlist(anova(many, test = test)["G", -1]))
S <- lapply(split(d[c("y", "t2", "t3")], d$H), cov); dfs <- c(table(d$H)) - 1
put("box", sum(dfs) * log(det((dfs[1] * S[[1]] + dfs[2] * S[[2]]) / sum(dfs))) - sum(dfs * log(sapply(S, det))))
c1 <- (sum(1 / dfs) - 1 / sum(dfs)) * 26 / 24; c2 <- (sum(1 / dfs^2) - 1 / sum(dfs)^2) * 10 / 6; df2 <- 8 / (c2 - c1^2)
put("box F", out$box * (1 - c1 - 6 / df2) / 6, 6, df2)
repeated <- lm(cbind(y, t2, t3, t4) ~ H, d)
found <- suppressWarnings(summary(Anova(repeated, idata = data.frame(time = factor(1:4)), idesign = ~time, type = 3)))
put("within", found$univariate.tests[c("time", "H:time"), 1], found$univariate.tests["time", 3])
put("between", found$univariate.tests[c("(Intercept)", "H"), 1])
put("mauchly", found$sphericity.tests["time", ])
epsilon <- found$pval.adjustments["time", 1]
put("epsilons", epsilon, (n * 3 * epsilon - 2) / (3 * (n - 2 - 3 * epsilon)))
put("greenhouse-geisser", found$pval.adjustments[c("time", "H:time"), 2])
put("within wilks", unlist(anova(repeated, X = ~1, test = "Wilks")["H", -1]))
Y <- as.matrix(d[c("y", "t2", "t3", "t4")])
put("linear contrast", Anova(lm(Y %*% contr.poly(4)[, 1] ~ d$H), type = 3)[, 1])
put("within pair", summary(lm(y - t3 ~ H, d))$coefficients[1, 1:2])
crossed <- Anova(repeated, idata = expand.grid(b = factor(1:2), a = factor(1:2)), idesign = ~ a * b, type = 3)
put("two within", summary(crossed)$univariate.tests[c("a", "H:a", "b", "H:b", "a:b", "H:a:b"), 1])

# LOGISTIC REGRESSION
logit <- function(formula, ..., data = d)
  do.call(glm, list(formula, binomial, data, control = list(epsilon = 1e-14, maxit = 50), ...))
fit <- logit(p ~ x1 + G, contrasts = list(G = "contr.treatment")); base <- logit(p ~ x1); none <- logit(p ~ 1)
put("logistic", summary(fit)$coefficients[c(2:5, 1), 1:2])
put("coefficient correlation", cov2cor(vcov(fit))[1, 2])
put("omnibus", deviance(base) - deviance(fit), deviance(none) - deviance(fit))
put("wald", linearHypothesis(fit, cbind(0, 0, diag(3)))$Chisq[2])
put("score", anova(none, base, test = "Rao")$Rao[2], anova(base, fit, test = "Rao")$Rao[2])
effects <- c(0, coef(fit)[3:5])
put("DEVIATION", (effects - mean(effects))[1:3]); put("SIMPLE", effects[1:3] - effects[4]); put("REPEATED", -diff(effects))
put("HELMERT", sapply(1:3, function(i) effects[i] - mean(effects[-(1:i)])))
put("DIFFERENCE", sapply(2:4, function(i) effects[i] - mean(effects[1:(i - 1)])))
put("POLYNOMIAL", effects %*% contr.poly(4))
put("interaction", coef(logit(p ~ x1 * H, contrasts = list(H = "contr.SAS")))[c(2:4, 1)])
pearson <- resid(fit, "pearson"); hat <- hatvalues(fit)
out$`logistic saved` <- first(PRE_1 = fitted(fit), LEV_1 = hat, RES_1 = resid(fit, "response"), LRE_1 = resid(fit, "working"),
  SRE_1 = rstandard(fit), ZRE_1 = pearson, DEV_1 = resid(fit), COO_1 = 5 * cooks.distance(fit) * (1 - hat),
  DFB1_1 = (model.matrix(fit) %*% vcov(fit))[, 2] * resid(fit, "response") / (1 - hat))
smooth <- logit(p ~ x1 + y); decile <- ceiling(rank(fitted(smooth)) / 5)
o <- tapply(d$p, decile, sum); e <- tapply(fitted(smooth), decile, sum)
put("hosmer-lemeshow", sum((o - e)^2 / (e * (1 - e / c(table(decile))))), 8)
put("removal", drop1(logit(p ~ x1 + g), test = "LRT")$LRT[-1])
two <- logit(p ~ x1 + g); shifted <- coef(two) - vcov(two)[, 3] * coef(two)[3] / vcov(two)[3, 3]
put("conditional", -2 * sum(dbinom(d$p, 1, plogis(model.matrix(two) %*% shifted), log = TRUE)) - deviance(two))
put("quasi", summary(logit(p ~ x1, data = subset(d, !(x3 == 7 & p == 1))))$coefficients[2:1, 1:2])

# Amemiya's criterion is the mean variance of a new case's error of prediction, as a share of the variance about the mean.
put("amemiya", mean(predict(small, se.fit = TRUE)$se.fit^2 + sigma(small)^2) / mean((d$y - mean(d$y))^2))

# Random factors. Each sum of squares is y'Qy for a difference Q of projections, and a random term with the indicators Z
# adds tr(Z'QZ) times its variance to its expectation.
local({
  X <- model.matrix(~ G * H, d); term <- attr(X, "assign")
  P <- function(keep) tcrossprod(qr.Q(qr(X[, keep, drop = FALSE])))
  Z <- list(model.matrix(~ 0 + H, d), model.matrix(~ 0 + G:H, d))
  for (type in c(1, 3)) {
    Q <- lapply(1:3, function(t) if (type == 1) P(term <= t) - P(term < t) else P(term >= 0) - P(term != t))
    df <- c(sapply(Q, function(q) sum(diag(q))), n - ncol(X))
    ms <- c(sapply(Q, function(q) d$y %*% q %*% d$y), deviance(lm(y ~ G * H, d))) / df
    ems <- cbind(rbind(t(sapply(Q, function(q) sapply(Z, function(z) sum(z * (q %*% z))))), 0) / df, 1)
    put(paste("expected", type), zapsmall(t(ems[1:3, ]), 12))
    for (t in 1:2) {
      parts <- solve(t(ems[2:4, ]), ems[t, ] * c(t != 2, 1, 1)) * ms[2:4]; v <- sum(parts)^2 / sum(parts^2 / df[2:4])
      put(paste("random", type, c("g", "h")[t]), ms[t] / sum(parts), pf(ms[t] / sum(parts), df[t], v, lower.tail = FALSE), v, sum(parts))
    }
  }
})

cat(jsonlite::toJSON(rapply(out, unname, how = "replace"), digits = I(10)))
