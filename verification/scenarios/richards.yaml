extends: ../common/two-kinds.yaml
title: Richards growth
description: Crowding sets in earlier than in the paper's logistic law. One formula serves both kinds of cell.
tags: [varying]
parameters: {shape: 0.4, room: 1 - (P / K)^shape}
slow: {crowding: room}
fast: {crowding: room}
