package org.risplanner.io.building;

/** A file that has been read, and can give its building for any choices. */
@FunctionalInterface
public interface BuildingSource {
  ImportedBuilding building(ImportOptions options);
}
