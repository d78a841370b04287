package org.cnoma.channel.mobility;

import org.cnoma.channel.geometry.Projection;

/** The route of one node in the coordinates of its file, which may be degrees. */
interface UnprojectedRoute {
  Route project(Projection projection);
}
