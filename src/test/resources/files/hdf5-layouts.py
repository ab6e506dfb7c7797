"""Writes the files of Hdf5LayoutsTest into the current folder. They were made with h5py 3.16 and HDF5 2.2."""
import h5py
import numpy as np

i, j, k = np.indices((3, 2, 3))
values = ((100 * i + 10 * j + k) * (1 - 1j)).astype("c8")
small = (2, 1, 2)

with h5py.File("layouts-latest.h5", "w", libver="latest") as file:
    file["contiguous"] = values

with h5py.File("layouts-v110.h5", "w", libver="v110") as file:
    compact, early = (h5py.h5p.create(h5py.h5p.DATASET_CREATE) for _ in range(2))
    compact.set_layout(h5py.h5d.COMPACT)
    early.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    for name, options in {
        "contiguous": {},
        "compact": dict(dcpl=compact),
        "bigEndian": dict(dtype=">c16", chunks=small),
        "singleChunk": dict(chunks=values.shape, compression="gzip"),
        "implicit": dict(chunks=small, maxshape=(3, 3, 5), dcpl=early),
        "fixedArray": dict(chunks=small),
        "roomToGrow": dict(chunks=small, maxshape=(3, 4, 6)),
        "firstGrowable": dict(chunks=small, maxshape=(None, 2, 3)),
        "middleGrowable": dict(chunks=small, maxshape=(3, None, 3)),
        "lastGrowable": dict(chunks=small, maxshape=(3, 2, None)),
        "allGrowable": dict(chunks=small, maxshape=(None, None, None)),
        "filtered": dict(chunks=small, compression="gzip", shuffle=True, fletcher32=True),
    }.items():
        file.create_dataset(name, data=values, **options)

    skipped = file.create_dataset("skippedFilter", data=values, chunks=(1, 2, 3), shuffle=True)
    skipped.id.write_direct_chunk((1, 0, 0), values[1].tobytes(), filter_mask=1)

    for name, greatest in {"partlyWritten": None, "growableWithGaps": (None, 2, 3)}.items():
        seven = np.complex64(7)
        file.create_dataset(name, values.shape, "c8", chunks=small, maxshape=greatest, fillvalue=seven)[2] = values[2]

    file.create_dataset("scaleOffset", data=100 * i, scaleoffset=0)
    brain = h5py.h5t.IEEE_F16LE.copy()
    brain.set_fields(15, 7, 8, 0, 7)
    brain.set_ebias(127)
    h5py.h5d.create(file.id, b"bfloat16", brain, h5py.h5s.create_simple((2, 2)))
