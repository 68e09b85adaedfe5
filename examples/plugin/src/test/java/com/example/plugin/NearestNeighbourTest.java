package com.example.plugin;

import org.seriation.api.Method;
import org.seriation.testkit.MethodContract;

class NearestNeighbourTest extends MethodContract {
    @Override
    protected Method method() {
        return new NearestNeighbour();
    }
}
