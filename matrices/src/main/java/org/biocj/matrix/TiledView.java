package org.biocj.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.biocj.utils.Positions;
import org.jspecify.annotations.Nullable;

/** A deep nest of subsets, bindings and transposes, flattened into tiles that cover each cell once. */
final class TiledView extends LazyView {
    /** Up to here views nest, which reads faster. */
    private static final int DEEPEST = 24;

    private record Lookup(List<Matrix> cells, TileIndex byRow, TileIndex byColumn) {}

    private interface Piece {
        void read(int tile, int lineInTile, Positions places);
    }

    private final List<Tile> tiles;
    private final Traits traits;
    private volatile @Nullable Lookup lookup;

    private TiledView(LazyView nest) {
        super(nest.rowCount(), nest.columnCount(), nest.dimnames());
        tiles = flatten(nest);
        traits = new Traits(nest.valueType(), nest.isSparse(), nest.fastAxis());
    }

    /** This view, or its equivalent if it is nested too deeply. */
    static LazyView shallow(LazyView view) {
        return view.depth() > DEEPEST ? new TiledView(view) : view;
    }

    /**
     * An earlier flat view is taken apart only if it has at most twice as many tiles as the rest. So those that remain
     * nest to a logarithmic depth, and a chain of n edits copies each tile about log n times.
     */
    private static List<Tile> flatten(LazyView nest) {
        List<Tile> done = new ArrayList<>();
        Deque<Tile> open = new ArrayDeque<>(Tile.whole(nest).split(nest.tiles()));
        Queue<Tile> flat = new PriorityQueue<>(Comparator.comparingInt(TiledView::sizeOfSource));
        while (true) {
            Tile tile = open.poll();
            if (tile == null) {
                if (flat.isEmpty() || sizeOfSource(flat.element()) > 2L * (done.size() + flat.size())) {
                    done.addAll(flat);
                    return List.copyOf(done);
                }
                Tile smallest = flat.remove();
                open.addAll(smallest.split(((TiledView) smallest.source()).tiles));
            } else if (tile.source() instanceof TiledView) {
                flat.add(tile);
            } else if (tile.source() instanceof LazyView view && view.depth() > 0) {
                open.addAll(tile.split(view.tiles()));
            } else {
                done.add(tile);
            }
        }
    }

    private static int sizeOfSource(Tile tile) {
        return ((TiledView) tile.source()).tiles.size();
    }

    private Lookup lookup() {
        Lookup known = lookup;
        if (known == null) {
            known = new Lookup(
                    tiles.stream().map(Tile::cells).toList(),
                    new TileIndex(tiles, Axis.ROWS),
                    new TileIndex(tiles, Axis.COLUMNS));
            lookup = known;
        }
        return known;
    }

    private void forPieces(Axis axis, int line, Piece piece) {
        Objects.checkIndex(line, axis.lineCount(this));
        (axis == Axis.ROWS ? lookup().byRow : lookup().byColumn).forCandidates(line, tile -> {
            int lineInTile = tiles.get(tile).lines(axis).indexOf(line);
            if (lineInTile >= 0) {
                piece.read(tile, lineInTile, tiles.get(tile).lines(axis.other()).places());
            }
        });
    }

    /** Opens the reader of a tile when it is first needed. */
    private <R> IntFunction<R> onDemand(ReadPlan plan, BiFunction<Matrix, ReadPlan, R> open) {
        return plan.checkedFor(this)
                .readersOfParts(
                        tile -> lookup().cells.get(tile),
                        (line, linesOf) -> forPieces(
                                plan.axis(),
                                line,
                                (tile, lineInTile, places) ->
                                        linesOf.apply(tile).add(lineInTile)),
                        (tile, own) -> open.apply(lookup().cells.get(tile), own));
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        if (isSparse()) {
            return sparseReader(plan).dense(plan.blockLength());
        }
        Axis axis = plan.axis();
        IntFunction<MatrixReader> readers = onDemand(plan, Matrix::reader);
        double[] piece = new double[axis.lineLength(this)];
        return plan.cut((line, buffer) -> forPieces(axis, line, (tile, lineInTile, places) -> {
            readers.apply(tile).read(lineInTile, piece);
            for (int i = 0; i < places.length(); i++) {
                buffer[places.get(i)] = piece[i];
            }
        }));
    }

    @Override
    public SparseReader sparseReader(ReadPlan plan) {
        if (!isSparse()) {
            return super.sparseReader(plan);
        }
        Axis axis = plan.axis();
        IntFunction<SparseReader> readers = onDemand(plan, Matrix::sparseReader);
        int[] found = new int[axis.lineLength(this)];
        double[] byPlace = new double[found.length];
        return plan.cut((line, indices, values) -> {
            int[] filled = {0};
            forPieces(axis, line, (tile, lineInTile, places) -> {
                int count = readers.apply(tile).read(lineInTile, found, values);
                for (int i = 0; i < count; i++) {
                    int place = places.get(found[i]);
                    indices[filled[0]++] = place;
                    byPlace[place] = values[i];
                }
            });
            Arrays.sort(indices, 0, filled[0]);
            for (int i = 0; i < filled[0]; i++) {
                values[i] = byPlace[indices[i]];
            }
            return filled[0];
        });
    }

    @Override
    public ValueType valueType() {
        return traits.valueType();
    }

    @Override
    public boolean isSparse() {
        return traits.isSparse();
    }

    @Override
    public Axis fastAxis() {
        return traits.fastAxis();
    }

    @Override
    List<?> recipe() {
        return List.of(tiles, traits);
    }
}
