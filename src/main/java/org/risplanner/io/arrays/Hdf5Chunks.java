package org.risplanner.io.arrays;

import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ExtensibleArrayIndex;
import io.jhdf.dataset.chunked.indexing.FixedArrayIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the chunks of an HDF5 dataset in their places. jHDF reads the indexes and undoes the
 * filters. Its own assembly is not used: it numbers chunks by a dataset's present sizes, where HDF5
 * numbers them by its greatest sizes with a growable axis first, and it undoes filters that a chunk
 * skipped.
 */
final class Hdf5Chunks {
  private static final int SINGLE = 1;
  private static final int IMPLICIT = 2;
  private static final int FIXED_ARRAY = 3;
  private static final int EXTENSIBLE_ARRAY = 4;
  private static final int B_TREE = 5;
  private static final int FLETCHER_32 = 3;
  private static final int CHECKSUM_BYTES = 4;

  private final ChunkedDatasetBase data;
  private final HdfBackingStorage storage;
  private final ObjectHeader header;
  private final int[] sizes;
  private final int[] chunkSizes;
  private final int entryBytes;
  private final int chunkBytes;
  private final @Nullable ChunkedDataLayoutMessageV4 layout;

  Hdf5Chunks(ChunkedDatasetBase data) {
    this.data = data;
    storage = data.getHdfFile().getHdfBackingStorage();
    header = data.getHeader();
    sizes = data.getDimensions();
    chunkSizes = data.getChunkDimensions();
    entryBytes = data.getDataType().getSize();
    chunkBytes = Arrays.stream(chunkSizes).reduce(entryBytes, Math::multiplyExact);
    layout =
        header.getMessagesOfType(ChunkedDataLayoutMessageV4.class).stream()
            .findFirst()
            .orElse(null);
  }

  /**
   * Into the dataset's bytes, in row order. Those of chunks that were never written stay as they
   * are.
   */
  void copyTo(byte[] all) {
    boolean extensible = layout != null && layout.getIndexingType() == EXTENSIBLE_ARRAY;
    long[] greatest = data.getMaxSize();
    int[] axes =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparing(axis -> !(extensible && greatest[axis] < 0)))
            .mapToInt(axis -> axis)
            .toArray();
    long copied = 0;
    for (Chunk chunk : index(axes)) {
      long[] corner = new long[axes.length];
      long[] indexed = chunk.getChunkOffset();
      IntStream.range(0, axes.length).forEach(i -> corner[axes[i]] = indexed[i]);
      if (chunk.getAddress() != Constants.UNDEFINED_ADDRESS
          && IntStream.range(0, axes.length).allMatch(axis -> corner[axis] < sizes[axis])) {
        copy(decoded(chunk, corner), corner, all);
        copied++;
      }
    }
    long needed =
        IntStream.range(0, sizes.length)
            .mapToLong(axis -> (sizes[axis] - 1) / chunkSizes[axis] + 1)
            .reduce(1, Math::multiplyExact);
    if (extensible && copied != needed) {
      // jHDF loses count in this index after a chunk that was never written.
      throw new UnsupportedHdfException("a growable dataset with gaps");
    }
  }

  /** The chunks, with their offsets along these axes. */
  private Collection<Chunk> index(int[] axes) {
    if (layout == null) {
      long tree = header.getMessageOfType(ChunkedDataLayoutMessage.class).getBTreeAddress();
      return tree == Constants.UNDEFINED_ADDRESS
          ? List.of()
          : BTreeV1.createDataBTree(storage, tree, sizes.length).getChunks();
    }
    long[] greatest = data.getMaxSize();
    DatasetInfo shape =
        new DatasetInfo(
            chunkBytes,
            Arrays.stream(axes).mapToLong(axis -> Math.max(sizes[axis], greatest[axis])).toArray(),
            Arrays.stream(axes).map(axis -> chunkSizes[axis]).toArray());
    long address = layout.getAddress();
    if (address == Constants.UNDEFINED_ADDRESS) {
      return List.of();
    }
    return switch (layout.getIndexingType()) {
      case SINGLE -> new SingleChunkIndex(layout, shape).getAllChunks();
      case IMPLICIT -> new ImplicitChunkIndex(address, shape).getAllChunks();
      case FIXED_ARRAY -> new FixedArrayIndex(storage, address, shape).getAllChunks();
      case EXTENSIBLE_ARRAY -> new ExtensibleArrayIndex(storage, address, shape).getAllChunks();
      case B_TREE -> new BTreeIndex(storage, address, shape).getAllChunks();
      default -> throw new UnsupportedHdfException("an unknown index of chunks");
    };
  }

  private byte[] decoded(Chunk chunk, long[] corner) {
    ByteBuffer stored = storage.readBufferFromAddress(chunk.getAddress(), chunk.getSize());
    byte[] bytes = new byte[chunk.getSize()];
    stored.get(bytes);
    List<FilterInfo> filters =
        header.getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(pipeline -> pipeline.getFilters().stream())
            .toList();
    BitSet skipped = chunk.getFilterMask();
    if (layout != null
        && bytes.length == chunkBytes
        && skipped.isEmpty()
        && filters.stream().anyMatch(filter -> filter.getId() == ByteShuffleFilter.ID)
        && IntStream.range(0, sizes.length)
            .anyMatch(axis -> corner[axis] + chunkSizes[axis] > sizes[axis])) {
      // A writer may leave these unfiltered, and jHDF does not pass on the flag that says so.
      throw new UnsupportedHdfException("a chunk at the edge that may not be shuffled");
    }
    for (int i = filters.size() - 1; i >= 0; i--) {
      if (!skipped.get(i)) {
        bytes =
            filters.get(i).getId() == FLETCHER_32
                ? Arrays.copyOf(bytes, bytes.length - CHECKSUM_BYTES)
                : FilterManager.getPipeline(List.of(filters.get(i))).decode(bytes);
      }
    }
    if (bytes.length != chunkBytes) {
      throw new IllegalStateException("a chunk of the wrong size");
    }
    return bytes;
  }

  /** One row along the last axis at a time, without what lies beyond the dataset's edges. */
  private void copy(byte[] chunk, long[] corner, byte[] all) {
    int last = sizes.length - 1;
    int rowBytes = chunkSizes[last] * entryBytes;
    int used = (int) Math.min(chunkSizes[last], sizes[last] - corner[last]) * entryBytes;
    for (int row = 0; row < chunkBytes / rowBytes; row++) {
      long place = corner[last];
      long stride = sizes[last];
      int rest = row;
      boolean inside = true;
      for (int axis = last - 1; axis >= 0; axis--) {
        long along = corner[axis] + rest % chunkSizes[axis];
        inside &= along < sizes[axis];
        place += along * stride;
        stride *= sizes[axis];
        rest /= chunkSizes[axis];
      }
      if (inside) {
        System.arraycopy(chunk, row * rowBytes, all, Math.toIntExact(place * entryBytes), used);
      }
    }
  }
}
