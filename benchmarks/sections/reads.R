# The section reads: a million reads of a BAM file. Its cases run as cases.R tells; they are listed in cases/reads.R and in the Java class ReadCases.
if (wanted("reads")) print_cases(warm("reads", data("reads"), 1, c("Java", "R")), "reads")
