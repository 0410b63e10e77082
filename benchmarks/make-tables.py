"""Simulates what the section tables needs beyond make-text.R. Usage: make-tables.py DIR"""
import os
import sys

import numpy as np
import polars as pl

os.chdir(sys.argv[1])
frame = pl.read_csv("frame.csv", null_values="NA", schema_overrides={"f": pl.Categorical})
if not os.path.exists("frame.jsonl"):
    frame.write_ndjson("frame.jsonl")
if not os.path.exists("frame.arrow"):
    frame.write_ipc("frame.arrow", compat_level=pl.CompatLevel.oldest())

if not os.path.exists("reads.bed"):
    # Short reads in no order, on chromosomes of falling size.
    random = np.random.default_rng(8)
    count = frame.height * 5 // 2
    sizes = np.linspace(2.4e8, 5e7, 24)
    chromosome = random.choice(24, count, p=sizes / sizes.sum())
    start = random.integers(sizes[chromosome].astype(int))
    pl.DataFrame({
        "chromosome": pl.Series([f"chr{name}" for name in [*range(1, 23), "X", "Y"]])[chromosome],
        "start": start,
        "end": start + random.integers(50, 151, count),
        "name": ".",
        "score": random.integers(1, 1001, count),
        "strand": pl.Series(["+", "-"])[random.integers(2, size=count)],
    }).write_csv("reads.bed", separator="\t", include_header=False)
