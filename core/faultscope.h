#pragma once

// The public interface of core: these headers and those that they include. They are the ones that are installed,
// and programs written against them keep working in later releases.

#include "core/cost/mean_cost.h"
#include "core/diagnosis/check.h"
#include "core/diagnosis/margin.h"
#include "core/diagnosis/monitor.h"
#include "core/diagnosis/predict.h"
#include "core/explore/reachability.h"
#include "core/formats/formats.h"
#include "core/model/specification.h"
#include "core/network/marking.h"
#include "core/sensors/masks.h"
#include "core/sensors/sensor_sets.h"
#include "core/synthesis/cheapest.h"
#include "core/synthesis/synthesize.h"
