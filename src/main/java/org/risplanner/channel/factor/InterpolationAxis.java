package org.risplanner.channel.factor;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Polynomial interpolation along one side of a panel, whose elements are at 0, 1, 2 and so on. */
final class InterpolationAxis {
  /** Chebyshev's points, or the elements themselves if there are no more of them. */
  final double[] nodes;

  private final int elements;

  InterpolationAxis(int elements, int order) {
    this.elements = elements;
    nodes =
        IntStream.range(0, Math.min(order, elements))
            .mapToDouble(
                i ->
                    elements <= order
                        ? i
                        : (elements - 1) * (1 - Math.cos(Math.PI * (i + 0.5) / order)) / 2)
            .toArray();
  }

  /** So many elements, spread evenly but at no regular step, on which to measure the error. */
  double[] samples(int count, double shift) {
    return IntStream.range(0, count)
        .mapToDouble(i -> Math.floor(elements * (i + (shift + 0.618 * i) % 1) / count))
        .toArray();
  }

  /** Each node's Lagrange polynomial at each element. */
  double[][] weights() {
    return weights(IntStream.range(0, elements).asDoubleStream().toArray());
  }

  double[][] weights(double[] places) {
    double[][] weights = new double[nodes.length][places.length];
    for (int node = 0; node < nodes.length; node++) {
      Arrays.fill(weights[node], 1);
      for (int other = 0; other < nodes.length; other++) {
        for (int i = 0; other != node && i < places.length; i++) {
          weights[node][i] *= (places[i] - nodes[other]) / (nodes[node] - nodes[other]);
        }
      }
    }
    return weights;
  }
}
