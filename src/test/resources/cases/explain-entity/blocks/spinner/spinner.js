spin();
